import { extensionOf } from '../intake/input-file';
import { decodeText } from '../text/encoding';
import type { ArchiveFile } from './archive';
import { canUnpack, EntryReader } from './entry-reader';

export type FilePreview =
  | { kind: 'text'; text: string; isCut: boolean }
  | { kind: 'image'; bytes: Uint8Array<ArrayBuffer>; type: string }
  | { kind: 'none' };

const TEXT_BYTES = 8192;
const MOST_IMAGE_BYTES = 30_000_000;
const IMAGE_TYPES = new Map(
  Object.entries({ png: 'png', jpg: 'jpeg', jpeg: 'jpeg', gif: 'gif', webp: 'webp', bmp: 'bmp', svg: 'svg+xml' }),
);

async function readStart(file: ArchiveFile, length: number): Promise<Uint8Array<ArrayBuffer>> {
  const start = new Uint8Array(Math.min(length, file.size));
  const enough = new Error('enough');
  let filled = 0;
  const reader = await EntryReader.create();
  await reader
    .read(file, {
      onUnpacked: (chunk) => {
        const part = chunk.subarray(0, start.length - filled);
        start.set(part, filled);
        filled += part.length;
      },
      onPacked: () => (filled === start.length && filled < file.size ? Promise.reject(enough) : undefined),
    })
    .catch((failure: unknown) => {
      if (failure !== enough) throw failure;
    });
  return start;
}

/** An image, or the start of a text file. No more of the file is unpacked than that needs. */
export async function previewFile(file: ArchiveFile): Promise<FilePreview> {
  if (!canUnpack(file)) return { kind: 'none' };
  const imageType = IMAGE_TYPES.get(extensionOf(file.path));
  if (imageType && file.size <= MOST_IMAGE_BYTES)
    return { kind: 'image', bytes: await readStart(file, file.size), type: `image/${imageType}` };
  const start = await readStart(file, TEXT_BYTES);
  const isCut = start.length < file.size;
  const { text } = await decodeText(isCut && start.includes(0x0a) ? start.subarray(0, start.lastIndexOf(0x0a)) : start);
  const oddities = text.match(/[^\P{Cc}\t\r\n]|\ufffd/gu)?.length ?? 0;
  return oddities > text.length / 100 + 1 ? { kind: 'none' } : { kind: 'text', text, isCut };
}
