import { inflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { zipOf } from '../../../e2e/support/files';
import { collect, inputsOf } from '../../../e2e/support/product';
import { readArchive } from '../archive/archive';
import { looseFileOf } from '../archive/loose-files';
import { ZipWriter } from './zip-writer';

/** Reads from the front, as Java's ZipInputStream does: an entry whose size comes later must show its own end. */
function streamed(zip) {
  const entries = {};
  for (let at = 0; zip.readUInt32LE(at) === 0x04034b50;) {
    const nameEnd = at + 30 + zip.readUInt16LE(at + 26);
    const [name, start] = [zip.toString('utf8', at + 30, nameEnd), nameEnd + zip.readUInt16LE(at + 28)];
    const [isSizeLater, isDeflated] = [(zip[at + 6] & 8) !== 0, zip[at + 8] === 8];
    expect(isDeflated || !isSizeLater).toBe(true);
    const inflated = isDeflated && inflateRawSync(zip.subarray(start), { info: true });
    const end = start + (isSizeLater ? inflated.engine.bytesWritten : zip.readUInt32LE(at + 18));
    entries[name] = inflated ? inflated.buffer : zip.subarray(start, end);
    at = end + (isSizeLater ? 16 : 0);
  }
  return entries;
}

const archiveOf = (entries) => readArchive(inputsOf({ 'a.zip': zipOf(entries) })[0]);

test('every kind of entry can be read by a streaming reader', async () => {
  const large = Buffer.alloc(200_000, 'PK\x07\x08');
  const { files } = await archiveOf(
    [0, 8]
      .map((method) => ({ path: `m${method}`, content: large, method }))
      .concat({ path: 'm9', content: 'wide', method: 9 }),
  );
  const bytes = await collect(async (sink) => {
    const zip = await ZipWriter.create(sink);
    zip.addFolder('folder');
    zip.addFile('empty', '');
    zip.addFile('short', '実験');
    zip.addFile('long', large.toString());
    await zip.addParts('parts', ['a', 'b']);
    for (const file of files) await zip.copyFile(file.path, file);
    await zip.finish();
  });
  const texts = { 'folder/': '', empty: '', short: '実験', long: large, parts: 'ab', m0: large, m8: large, m9: 'wide' };
  expect(Object.entries(streamed(bytes)).map(([name, content]) => [name, content.toString()])).toEqual(
    Object.entries(texts).map(([name, content]) => [name, content.toString()]),
  );
});

test('a copied entry keeps its flags, and a loose file its date', async () => {
  const [lzma] = (await archiveOf([{ path: 'lzma', method: 14, flags: 2 }])).files;
  const modified = new Date(2025, 3, 1, 9, 30).getTime();
  const loose = looseFileOf({ ...inputsOf({ loose: 'x' })[0], modified });
  const bytes = await collect(async (sink) => {
    const zip = await ZipWriter.create(sink);
    for (const file of [lzma, loose]) await zip.copyFile(file.path, file);
    await zip.finish();
  });
  const { files } = await readArchive(inputsOf({ 'b.zip': bytes })[0]);
  expect(files).toMatchObject([{ packing: { method: 14, methodFlags: 1 } }, { modified }]);
});

test('a Unicode path field counts only beside the name that it was made for', async () => {
  const bytes = zipOf([{ path: 'old.txt', encoding: 'ascii', unicodePath: '古.txt' }]);
  const pathIn = async (zip) => (await readArchive(inputsOf({ 'a.zip': zip })[0])).files[0].path;
  expect(await pathIn(bytes)).toBe('古.txt');
  expect(await pathIn(Buffer.from(bytes.toString('latin1').replaceAll('old.txt', 'new.txt'), 'latin1'))).toBe(
    'new.txt',
  );
});
