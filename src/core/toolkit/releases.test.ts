import { expect, test } from 'vitest';
import { plainForm } from '../../../e2e/conformance/cases/releases';
import { encode } from '../../../e2e/support/files';
import { openBatch } from '../../../e2e/support/product';
import { blocksUpload, severityOf } from '../findings/finding';

const NAME = 'basic/dataName';
const MIXED = {
  rows: [
    [NAME, 'custom/annealed', 'custom/ratio', 'sample/names'],
    ['a', 'TRUE', '1', 'film'],
    ['b', 'FALSE', '', 'foil'],
    ['c', 'FALSE', '', 'wire'],
  ],
  tweak: plainForm(),
};
const pinning = (rdetoolkit, chardet?) => ({
  pins: { file: 'requirements.txt', rdetoolkit, chardets: chardet && [chardet] },
});
const places = (findings) => findings.map((item) => `${severityOf(item)} ${item.code} ${item.row}`);

test('an unknown release gives one warning a quirk, which leads to its cells', async () => {
  const { batch, findings, olderWarnings } = await openBatch(MIXED);
  expect(findings).toEqual([]);
  expect(places(olderWarnings)).toEqual([
    'warning sample-id-empty 3',
    'warning false-as-true 4',
    'warning blank-takes-first 4',
  ]);
  expect(olderWarnings.map(({ older }) => older)).toEqual([
    { from: '1.6.2', to: '1.6.2', count: 3 },
    { from: '1.3.4', to: '1.4.2', count: 2 },
    { from: '1.3.4', to: '1.4.2', count: 2 },
  ]);
  expect(batch.summary.reach).toMatchObject({ version: undefined, holdsFrom: '1.6.3' });
  expect(batch.summary.marks).toEqual(new Uint8Array(3));
  expect(places([...batch.findingsOf(batch.summary.groups[1].id)])).toEqual([
    'warning false-as-true 4',
    'warning false-as-true 5',
  ]);
});

test('a known release gives findings on the cells, and an edit of the first row reaches the others', async () => {
  const { batch, findings } = await openBatch(MIXED, pinning('1.4.2'));
  expect(places(findings)).toEqual(
    [4, 5].flatMap((row) => [`upload false-as-true ${row}`, `upload blank-takes-first ${row}`]),
  );
  expect(batch.summary.reach).toMatchObject({ version: '1.4.2', holdsFrom: '1.6.3' });
  batch.apply([{ kind: 'cells', cells: [[0, 2, '2.5']] }]);
  expect([...batch.findings()][1].params).toEqual({ registered: '2.5' });
  batch.apply([{ kind: 'cells', cells: [[0, 2, '']] }]);
  expect(places([...batch.findings()])).toEqual(['upload false-as-true 4', 'upload false-as-true 5']);
  batch.apply([{ kind: 'release', release: '1.4.3' }]);
  expect([...batch.findings()]).toEqual([]);
});

test.each([
  ['1.2.0', 'upload release-without-smarttable'],
  ['1.3.0', 'upload release-untrusted'],
  ['1.3.3', 'upload release-untrusted'],
  ['1.10.0', 'note release-untested'],
])('release %s is not a supported one', async (version, said) => {
  expect(places((await openBatch(MIXED, pinning(version))).findings)).toEqual([`${said} undefined`]);
});

test.each([
  ['requirements.txt', encode('chardet==5.2.0\r\nrdetoolkit==1.3.4\r\n', 'utf16le', true), '1.3.4'],
  [
    'requirements.txt',
    '# rdetoolkit==1.0.0\nRDEToolKit[minio] == 1.4.2 ; python_version>"3" \\\n --hash=sha256:0',
    '1.4.2',
  ],
  ['requirements.txt', 'rdetoolkit-extras==9.9.9\nrdetoolkit==1.5  # pinned', '1.5.0'],
  ['requirements.txt', 'rdetoolkit @ git+https://example.org/rdetoolkit.git@v1.6.1', '1.6.1'],
  ['requirements.txt', './wheels/rdetoolkit-1.6.4-cp312-cp312-linux_x86_64.whl', '1.6.4'],
  ['requirements.txt', 'rdetoolkit>=1.3.4', undefined],
  ['requirements.txt', 'rdetoolkit==1.4.*', undefined],
  ['requirements.txt', 'rdetoolkit>=1.3.4; python_version == 3.11', undefined],
  ['pyproject.toml', '[project]\ndependencies = ["rdetoolkit==1.7.0"]', '1.7.0'],
  ['pyproject.toml', '[tool.poetry.dependencies]\nrdetoolkit = "1.4.0"', '1.4.0'],
  ['pyproject.toml', '[tool.poetry.dependencies]\nrdetoolkit = "^1.4.0"', undefined],
])('%s with %s pins %s', async (name, content, version) => {
  const { batch, findings } = await openBatch({
    rows: [[NAME], ['a']],
    tweak: plainForm(),
    config: '',
    files: { [name]: content },
  });
  expect(batch.summary.reach.version).toBe(version);
  expect(findings.map(({ code }) => code)).toEqual(version ? [] : ['release-not-pinned']);
});

test.each([
  ['rdetoolkit~=1.4.0', '1.4.3'],
  ['rdetoolkit==1.4.*', '1.4.3'],
  ['rdetoolkit <1.4.3', '1.4.2'],
  ['rdetoolkit>=1.4,!=1.6.4\nrdetoolkit<1.7', '1.6.3'],
  ['rdetoolkit==1.4.0; python_version<"3.10"\nrdetoolkit==1.6.1; python_version>="3.10"', '1.6.1'],
  ['rdetoolkit @ git+https://example.org/rdetoolkit.git@5f3a9c1d', '1.7.1'],
  ['rdetoolkit @ git+https://example.org/rdetoolkit.git@1234567', '1.7.1'],
])('%s fixes no release, and is checked as %s', async (content, release) => {
  const { batch } = await openBatch({ ...MIXED, files: { 'requirements.txt': content } });
  expect(batch.summary.reach).toMatchObject({ version: undefined, release });
});

test.each([
  ['chardet<6', ['25 °C']],
  ['chardet==6.0.0.post1', []],
  ['chardet==7.4.3', ['bias +100 mV', 'Ar +Hydrogen']],
  ['chardet>=7.5', ['Ar +Hydrogen']],
])('with %s, %j is garbled', async (line, garbled) => {
  const rows = [
    ['custom/note', 'meta/voltage'],
    ...['25 °C', 'bias +100 mV', 'Ar +Hydrogen'].map((note) => [note, '1']),
  ];
  const { findings } = await openBatch({ rows, files: { 'requirements.txt': `rdetoolkit==1.7.1\n${line}` } });
  expect(findings.filter(blocksUpload).map(({ params }) => params.value)).toEqual(garbled);
});

test('a pyproject.toml can be the config and pin the release', async () => {
  const content = '[project]\ndependencies = ["rdetoolkit==1.7.0"]\n[tool.rdetoolkit.system]\nsave_raw = true';
  const { batch } = await openBatch({ rows: [[NAME], ['a']], files: { 'tasksupport/pyproject.toml': content } });
  expect([batch.plan.toolkit.version, batch.plan.template.config.saveRaw]).toEqual(['1.7.0', true]);
});

test('a pinned chardet decides which text is garbled', async () => {
  const rows = [
    ['custom/note', 'meta/voltage'],
    ['25 °C', '1'],
    ['Ar +Hydrogen', '1'],
  ];
  const codesWith = async (chardet) =>
    (await openBatch({ rows }, pinning('1.7.1', chardet))).findings.filter(blocksUpload).map(({ code }) => code);
  expect(await codesWith('5.2.0')).toEqual(['text-garbled']);
  expect(await codesWith('7.7.0')).toEqual(['text-misdetected']);
  expect(await codesWith(undefined)).toEqual(['text-garbled', 'text-misdetected']);
});

test('row 10,001 is one too many before 1.7.0', async () => {
  const { batch } = await openBatch({
    rows: [[NAME], ...Array.from({ length: 10_001 }, (_, at) => [`r${at}`])],
    tweak: plainForm(),
  });
  expect(batch.summary.reach.holdsFrom).toBe('1.7.0');
  batch.apply([{ kind: 'rows', at: 0, remove: 1, insert: [] }]);
  expect(batch.summary.reach.holdsFrom).toBe('1.3.4');
});

test('lengths past RDE’s advice are warned of', async () => {
  const rows = [
    [NAME, 'basic/experimentId', 'basic/description'],
    ['𠮷'.repeat(256), 'x'.repeat(256), 'x'.repeat(8192)],
    ['x'.repeat(257), 'x'.repeat(257), 'x'.repeat(8193)],
  ];
  expect(places((await openBatch({ rows }, pinning('1.7.1'))).findings)).toEqual(
    Array(3).fill('warning longer-than-advised 4'),
  );
});

test('a file that many rows share counts against the job’s disk once for each', async () => {
  const zip = [{ path: 'a.dat', content: Buffer.alloc(10_000_000), method: 8 }];
  const codesWith = async (count) => {
    const rows = [[NAME, 'inputdata1'], ...Array.from({ length: count }, (_, at) => [`r${at}`, 'a.dat'])];
    return (await openBatch({ rows, zip, config: 'system: {save_raw: true}' }, pinning('1.7.1'))).findings;
  };
  expect(await codesWith(499)).toEqual([]);
  expect(await codesWith(500)).toMatchObject([{ code: 'disk-exceeded', params: { needed: 10.1 } }]);
});
