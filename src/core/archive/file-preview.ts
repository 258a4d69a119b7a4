import { extensionOf } from '../files/input-file';
import { decodeText } from '../text/encoding';
import type { ArchiveFile } from './archive';
import { canUnpack, readStart } from './entry-reader';

export type FilePreview =
  | { kind: 'text'; text: string; isCut: boolean }
  | { kind: 'image'; bytes: Uint8Array<ArrayBuffer>; type: string }
  | { kind: 'none' };

const TEXT_BYTES = 8192;
const MOST_IMAGE_BYTES = 30_000_000;
const IMAGE_TYPES = new Map(
  Object.entries({ png: 'png', jpg: 'jpeg', jpeg: 'jpeg', gif: 'gif', webp: 'webp', bmp: 'bmp', svg: 'svg+xml' }),
);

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
