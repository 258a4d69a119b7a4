import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inputsOf } from '../../../../e2e/support/product';
import { DATASET_ID, downloadOf, zipOfFiles } from '../../../../e2e/support/sources';
import { makeTemplate } from '../../../../e2e/support/template';
import { readArchive } from '../../archive/archive';
import { EntryReader } from '../../archive/entry-reader';
import { unpackTogether } from '../../archive/unpack-together';
import { fromPlain } from '../../json/value';
import { tileTexts } from '../../mapping/invoice-values';
import { forEachText } from './entry-values';
import { readDownload } from './read-download';
import { parseSource, sourceData } from './source';

test('an entry’s values are spelt as a tile’s are', () => {
  const value = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.double({ noNaN: true, noDefaultInfinity: true }));
  fc.assert(
    fc.property(fc.dictionary(fc.string(), value), value, fc.array(fc.string()), (custom, attribute, names) => {
      const { invoice } = makeTemplate();
      invoice.sample.generalAttributes[0].value = attribute;
      const plain = JSON.parse(JSON.stringify({ ...invoice, custom, sample: { ...invoice.sample, names } }));
      const texts = new Map();
      forEachText(plain, undefined, (key, text) => texts.set(key, text));
      expect(texts).toEqual(tileTexts(fromPlain(plain)));
    }),
    { seed: 18, numRuns: 300 },
  );
});

describe('a download of hundreds of entries', () => {
  const ROOT = `dataset_${DATASET_ID}/`;
  const noteOf = (at) => (at === 7 ? 'long '.repeat(15_000) : at % 3 === 1 ? `メモ ${at}` : undefined);
  const tiles = Array.from({ length: 330 }, (_, at) => ({
    invoice: { basic: { dataName: `run ${at}` }, custom: { gas: at % 2 ? null : 'N2', note: noteOf(at) } },
    files: { 'meta/metadata.json': JSON.stringify({ constant: { depth: { value: at + 0.5 } } }) },
  }));
  const zip = zipOfFiles(downloadOf(tiles));
  const filesIn = async (bytes) => (await readArchive(inputsOf({ 'download.zip': bytes })[0])).files;

  test('gives each its own values, also once it has been stored', async () => {
    const source = await readDownload(await filesIn(zip), ROOT, 'download.zip');
    const shown = ({ values }) =>
      ['basic/dataName', 'custom/gas', 'custom/note', 'meta/depth'].map((key) => values[key]);
    expect(source.entries.map(shown)).toEqual(
      tiles.map((_, at) => [`run ${at}`, at % 2 ? undefined : 'N2', noteOf(at), `${at}.5`]),
    );
    expect(await parseSource(sourceData(source))).toEqual(source);
  });

  test('has all but its large files unpacked together', async () => {
    const files = await filesIn(zip);
    const unpacked = await unpackTogether(files, await EntryReader.create());
    expect(files.filter((file) => !unpacked.has(file)).map(({ path }) => path)).toEqual([
      `${ROOT}data_0008/invoice.json`,
    ]);
  });

  test.each([
    ['data', (bytes, { path, packing }) => (bytes[packing.headerOffset + 30 + path.length + 20] ^= 0xff)],
    ['checksum', (_, { packing }) => (packing.crc += 1)],
    ['size', (_, file) => (file.size += 1)],
  ])('is refused by the name of a file whose %s is wrong', async (_, spoil) => {
    const path = `${ROOT}data_0100/invoice.json`;
    const bytes = Buffer.from(zip);
    const files = await filesIn(bytes);
    spoil(
      bytes,
      files.find((file) => file.path === path),
    );
    const source = inputsOf({ 'download.zip': bytes })[0];
    await expect(
      readDownload(
        files.map((file) => ({ ...file, source })),
        ROOT,
        'download.zip',
      ),
    ).rejects.toMatchObject({
      finding: { code: 'zip-entry-damaged', params: { path } },
    });
  });
});
