import { zipOf } from '../../support/files';

const naming = (paths, zip, more) => ({
  rows: [
    ['basic/dataName', 'inputdata1', 'inputdata2'],
    ['a', ...[paths, ''].flat().slice(0, 2)],
  ],
  zip,
  ...more,
});
const SPLIT = 'データ.txt'.normalize('NFD');

export const DATA_FILE_CASES = [
  ...['x/y/a.txt', 'x\\y\\a.txt', 'y/a.txt', 'a.txt', '/x/y/a.txt', 'temp/x/y/a.txt'].map((path) => [
    `the path ${path}`,
    '',
    naming(path, ['x/', 'x/y/', 'x/y/a.txt']),
  ]),
  ...['./x/a.txt', 'X/A.TXT', 'x/a.txt ', 'x//a.txt', 'x¥a.txt', '"x\\a.txt"', 'ａ.txt'].map((path) => [
    `the path “${path}”`,
    'path-spelling',
    naming(path, ['x/a.txt']),
  ]),
  ['a compressed file', '', naming('a.txt', [{ path: 'a.txt', content: 'abc'.repeat(999), method: 8 }])],
  ['UTF-8 names', '', naming('測定/表.txt', ['測定/表.txt'])],
  ['Shift_JIS names', '', naming('測定/表①～.txt', [{ path: '測定/表①～.txt', encoding: 'cp932' }])],
  ['UTF-8 names without the flag', 'zip-entry-names', naming('実験.txt', [{ path: '実験.txt', encoding: 'utf8' }])],
  ['decomposed names', 'zip-entry-names', naming('データ.txt', [SPLIT, `__MACOSX/._${SPLIT}`])],
  ['a decomposed path', 'path-spelling', naming(SPLIT, ['データ.txt'])],
  ['code page 437 names', 'zip-entry-names zip-encoding', naming('é.txt', [{ path: 'é.txt', encoding: 'cp437' }])],
  ['backslashes in the ZIP', 'zip-entry-names', naming('x/a.txt', ['x\\a.txt'])],
  ['./ in the ZIP', '', naming('a.txt', ['./', './a.txt'])],
  [
    'entries that leave their folder',
    'zip-entry-unusable',
    naming('a.txt', ['a.txt', '../up.txt', '/root.txt', 'x/../a.txt']),
  ],
  ['a name too long for a disk', 'zip-entry-unusable', naming('a.txt', ['a.txt', 'あ'.repeat(90)])],
  ['a file where a folder is needed', 'zip-entry-unusable', naming('x/a.txt', ['x', 'x/a.txt'])],
  ['the tail of another name', 'path-tail-clash', naming(['1.txt', 'run11.txt'], ['run11.txt', '1.txt'])],
  [
    'the tail of another name, in a folder',
    'path-tail-clash',
    naming(['1.txt', 'run11.txt'], ['run11.txt', 'x/1.txt']),
  ],
  ['a whole path that is also a tail', 'path-tail-clash files-unused', naming('a.txt', ['x/a.txt', 'a.txt'])],
  ['only a tail', 'file-tail-only files-unused', naming('1.txt', ['run11.txt'])],
  ['a tail of the unpacking folder', 'file-tail-only files-unused', naming('p/a.txt', ['a.txt'])],
  ['several files', 'file-ambiguous files-unused', naming('a.txt', ['x/a.txt', 'y/a.txt'])],
  ['one base name twice', 'file-name-clash', naming(['x/a.txt', 'y/a.txt'], ['x/a.txt', 'y/a.txt'])],
  ['one file twice', '', naming(['x/a.txt', 'a.txt'], ['x/a.txt'])],
  ['a folder', 'file-is-folder files-unused', naming('x', ['x/a.txt'])],
  ['a lone slash', 'file-is-folder files-unused', naming('/', ['a.txt'])],
  ...['a.bak', 'a.tmp', 'a.txt~', '__MACOSX/a.txt', '.git/a.txt', 'x.tmp/a.txt', '~$a.xlsx', 'Thumbs.db'].map(
    (path) => [`the discarded ${path}`, 'file-discarded', naming(path, [path])],
  ),
  ['a table inside the ZIP', 'file-reserved files-unused', naming('smarttable_x.csv', ['inputdata/smarttable_x.csv'])],
  ['a missing file', 'file-not-found files-unused', naming('a.text', ['a.txt'])],
  ['a path of spaces', 'path-blank', naming(['a.txt', ' '], ['a.txt'])],
  ['no ZIP', 'zip-missing', naming('a.txt')],
  ['data files with no ZIP', 'files-loose', naming('x/a.txt', undefined, { files: { 'inputdata/x/a.txt': 'data' } })],
  [
    'a loose file beside the ZIP',
    'file-passed-over files-loose',
    naming(['a.txt', 'b.csv'], ['a.txt'], { files: { 'inputdata/b.csv': '1,2\n', 'inputdata/a.txt': 'copy' } }),
  ],
  [
    'a loose file that no row uses',
    'files-unused',
    naming('a.txt', ['a.txt'], { files: { 'inputdata/notes.txt': 'x' } }),
  ],
  ['an unused file', 'files-unused', naming('a.txt', ['a.txt', 'b.txt'])],
  [
    'two ZIPs',
    '',
    naming(['a.txt', 'b.txt'], ['a.txt'], { files: { 'inputdata/more.ZIP': zipOf(['b.txt', 'a.txt']) } }),
  ],
  [
    'one path in two ZIPs',
    'file-ambiguous files-unused',
    naming('a.txt', ['a.txt'], { files: { 'inputdata/more.zip': zipOf([{ path: 'a.txt', content: 'other' }]) } }),
  ],
  [
    'a ZIP under another name',
    'zip-name',
    naming('a.txt', undefined, { files: { 'inputdata/data': zipOf(['a.txt']) } }),
  ],
  [
    'a damaged entry',
    'zip-entry-damaged zip-missing',
    naming('a.txt', undefined, { files: { 'inputdata/data.zip': zipOf(['a.txt']).fill('X', 38, 39) } }),
  ],
  ['Deflate64', 'zip-deflate64', naming('a.txt', [{ path: 'a.txt', method: 9 }])],
  ['Zstandard', 'zip-method zip-unverified', naming('a.txt', [{ path: 'a.txt', method: 93 }])],
  ...Object.entries({
    gbk: '样品一.txt',
    big5: '樣品/甲.txt',
    cp949: '시료.txt',
    cp850: 'température_Ø.txt',
    cp866: 'образец.txt',
  }).map(([encoding, path]) => [
    `${encoding} names`,
    'zip-entry-names zip-encoding',
    naming(path, [{ path, encoding }]),
  ]),
  ['half-width kana that pass for UTF-8', '', naming('ﾃｽ.txt', [{ path: 'ﾃｽ.txt', encoding: 'cp932' }])],
  [
    'a name that only its Unicode field has whole',
    'zip-entry-names',
    naming('5µm.txt', [{ path: '5?m.txt', encoding: 'ascii', unicodePath: '5µm.txt' }]),
  ],
  ['a wave dash for a tilde', 'path-spelling', naming('10〜20K.txt', [{ path: '10～20K.txt', encoding: 'cp932' }])],
  ['a minus for a hyphen', 'path-spelling', naming('a−1.txt', ['a-1.txt'])],
  [
    'a file where another ZIP needs a folder',
    'zip-entry-unusable',
    naming('x/a.txt', ['x/a.txt'], { files: { 'inputdata/more.zip': zipOf(['x']) } }),
  ],
  ['a path too long for a disk', 'zip-entry-unusable', naming('a.txt', ['a.txt', `${'folder/'.repeat(600)}b.txt`])],
  ...['12:30.xy', 'AUX.xy'].map((path) => [`the name ${path}`, 'file-name-windows', naming(path, [path])]),
  ['names that differ in case', 'file-case-clash', naming(['S1.xy', 's1.xy'], ['S1.xy', 's1.xy'])],
  [
    'a ZIP among the template’s files',
    'file-unrecognised file-not-found files-unused',
    naming('b.txt', ['a.txt'], { files: { 'tasksupport/reference.zip': zipOf(['b.txt']) } }),
  ],
  [
    'an instrument’s YAML',
    'files-unused',
    naming('a.txt', ['a.txt'], { files: { 'inputdata/run.yaml': 'system: SmartLab\n' } }),
  ],
  ...['inputdata/rdeconfig.yaml', 'tasksupport/config.yaml', 'tasksupport/RDEconfig.yaml'].map((path) => [
    `a config at ${path}`,
    path.startsWith('input') ? 'file-misplaced files-unused' : 'file-misplaced',
    naming('a.txt', ['a.txt'], { files: { [path]: 'system:\n  save_raw: true\n' } }),
  ]),
  ['an encrypted ZIP', 'zip-encrypted zip-missing', naming('a.txt', [{ path: 'a.txt', flags: 1 }])],
];
