// Builds what researchers really have: a download from RDE, a template's repository, an ExcelInvoice workbook, a plain log.
import { workbookOf, zipOf } from './files';
import { makeTemplate, OWNER, SAMPLE_ID, SPECIFIC_IDS, TERMS } from './template';

export const DATASET_ID = '5d0c1f7e-2b4a-4c69-8e13-7a9b6c5d4e3f';
export const INSTRUMENT_ID = '0a1b2c3d-4e5f-4a6b-8c7d-9e0f1a2b3c4d';
export const DATASET_NAME = 'Oxide films';

const json = (value) => Buffer.from(JSON.stringify(value, null, 1));
export const zipOfFiles = (files) =>
  zipOf(Object.entries(files).map(([path, content]) => ({ path, content, method: 8 })));
export const issuedSampleId = (number) => `${String(number).padStart(8, '0')}-0000-4000-8000-000000000000`;

/** The tiles in a data/ folder that the toolkit, or Preflight, has written, in the order in which RDE registers them. */
export function tilesIn(files) {
  const inTile = /^(data\/(?:divided\/\d+\/)?)(invoice\/invoice\.json|((nonshared_)?raw|meta)\/.*[^/])$/;
  const byFolder = new Map();
  for (const [path, bytes] of Object.entries(files)) {
    const [, folder, inner] = inTile.exec(path) ?? [];
    if (folder) byFolder.set(folder, { ...byFolder.get(folder), [inner]: Buffer.from(bytes) });
  }
  const root = byFolder.get('data/') ?? {};
  const divided = [...byFolder.keys()]
    .filter((folder) => folder !== 'data/')
    .sort()
    .map((folder) => byFolder.get(folder));
  // An invoice alone at the root is the form's.
  const tiles = Object.keys(root).length > 1 ? [...divided, root] : divided;
  return tiles.map(({ 'invoice/invoice.json': invoice, ...own }) => ({ invoice: JSON.parse(invoice), files: own }));
}

/** The files of a download, by path. As RDE's server does, it dates each entry and gives each new sample an ID. */
export function downloadOf(tiles, { template = makeTemplate(), first = 1, withholds = /^$/ } = {}) {
  const root = `dataset_${DATASET_ID}`;
  const files = {
    [`${root}/invoice.schema.json`]: json(template.schema),
    [`${root}/metadata-def.json`]: json(template.metadataDef),
  };
  tiles.forEach((tile, at) => {
    const folder = `${root}/data_${String(first + at).padStart(4, '0')}`;
    const invoice = { ...structuredClone(tile.invoice), datasetId: DATASET_ID };
    invoice.basic.dateSubmitted = '2026-04-20';
    invoice.basic.dataOwnerId ||= OWNER;
    if (invoice.sample) invoice.sample.sampleId ||= issuedSampleId(first + at);
    files[`${folder}/invoice.json`] = json(invoice);
    files[`${folder}/data.json`] = json({ dataset: { datasetName: DATASET_NAME } });
    files[`${folder}/filemeta.json`] = json({ filemeta: Object.keys(tile.files).map((filename) => ({ filename })) });
    for (const [path, bytes] of Object.entries(tile.files))
      if (!withholds.test(path)) files[`${folder}/${path}`] = bytes;
  });
  return files;
}

/** A download of one entry that somebody registered long ago. */
export function oldDownload(change = () => {}) {
  const { invoice } = makeTemplate();
  Object.assign(invoice.basic, { dataName: 'old entry', instrumentId: INSTRUMENT_ID });
  Object.assign(invoice.sample, { sampleId: SAMPLE_ID, names: ['Si wafer'] });
  change(invoice);
  return downloadOf([{ invoice, files: { 'raw/old.xy': Buffer.from('old') } }]);
}

/** Two templates, of which only `powder` has a field `custom/mesh`. */
export function repositoryFiles(release = '1.6.4') {
  const files = {
    'RDE_FILM-main/README.md': '# Film',
    'RDE_FILM-main/container/main.py': 'pass',
    'RDE_FILM-main/container/requirements.txt': `rdetoolkit==${release}\n`,
    'RDE_FILM-main/docs/fields.csv': 'name,unit\na,b\n',
    'RDE_FILM-main/inputdata/example.zip': zipOf(['example.xy']),
    'RDE_FILM-main/tryout/invoice_sample.json': json(makeTemplate().invoice),
  };
  for (const name of ['film', 'powder']) {
    const { schema, fields, metadataDef } = makeTemplate();
    if (name === 'powder') fields.mesh = { label: { ja: 'メッシュ', en: 'Mesh' }, type: 'integer' };
    const catalog = {
      type: 'object',
      label: { ja: 'c', en: 'c' },
      required: [],
      properties: { title: { label: { ja: 't', en: 't' }, type: 'string', examples: 'one' } },
    };
    const folder = `RDE_FILM-main/templates/${name}`;
    files[`${folder}/catalog.schema.json`] = json({ required: ['catalog'], properties: { catalog } });
    files[`${folder}/invoice.schema.json`] = files[`${folder}/tasksupport/invoice.schema.json`] = json(schema);
    files[`${folder}/tasksupport/metadata-def.json`] = json(metadataDef);
    files[`${folder}/tasksupport/rdeconfig.yaml`] = 'system:\n  save_raw: true\n  save_nonshared_raw: false\n';
  }
  return files;
}

/** A workbook and its ZIP. `more` are further columns, as `[section, name, ...cells]`. */
export function excelInvoice(mode, more = []) {
  const columns = [
    mode === 'file' ? ['data_file_names', 'name', 'a.xy', 'b.xy'] : ['data_folder', 'name', 'a', 'b'],
    ['', 'dataset_title', 'any', 'any'],
    ['basic', 'dataOwnerId', OWNER, OWNER],
    ['basic', 'dataName', 'first', 'second'],
    ['basic', 'experimentId', '001', ''],
    ['sample', 'names', 'Si wafer', 'ZnO'],
    ['sample', 'sampleId', SAMPLE_ID, ''],
    ['sample', 'ownerId', OWNER, OWNER],
    ['sample', 'composition', 'Si', 'ZnO'],
    ['sample', 'description', '', 'sputtered'],
    ['sample.general', 'general-name', 'silicon', 'zinc oxide'],
    ['sample.general', 'sample-shape', '', 'film'],
    ['sample.specific', 'semiconductors.name', '', 'n-type'],
    ['custom', 'cycle', 1, 2],
    ['custom', 'temperature', 300.5, ''],
    ['custom', 'gas', 'N2', 'air'],
    ['custom', 'note', '', 'メモです'],
    ...more,
  ];
  const line = (at) => columns.map((column) => column[at]);
  const workbook = workbookOf({
    notes: [['Fill in the next sheet']],
    form: [
      ['invoiceList_format_id', 'v1.0'],
      line(0),
      line(1),
      line(1).map((name) => `${name}\n(hint)`),
      line(2),
      line(3),
    ],
    generalTerm: [
      ['term_id', 'key_name'],
      [TERMS[0], 'sample.general.general-name'],
      [TERMS[1], 'sample.general.sample-shape'],
    ],
    specificTerm: [
      ['sample_class_id', 'term_id', 'key_name'],
      [SPECIFIC_IDS.classId, SPECIFIC_IDS.termId, 'sample.specific.semiconductors.name'],
    ],
    samples: [
      ['name', 'id'],
      ['Si wafer', SAMPLE_ID],
    ],
    users: [
      ['name', 'id'],
      ['Lab account', OWNER],
    ],
  });
  const zip = mode === 'file' ? ['runs/a.xy', 'runs/b.xy'] : ['runs/a/a.xy', 'runs/b/b.xy', 'runs/b/b.log'];
  return { name: 'runs_excel_invoice.xlsx', table: workbook, zip };
}

export const LOG_HEADINGS = ['ファイル', '試料', '測定日', '温度 (℃)', 'Cycle'];

export const WEEK_1 = [
  ['ZnO_01', 'ZnO', '4/3/2026', 300, 1],
  ['GaN_01', 'GaN', '5/3/2026', 400, 1],
];
export const logOf = (rows, sheetProperties) => workbookOf({ log: [LOG_HEADINGS, ...rows] }, { sheetProperties });

/** A data file for each of the log's rows. */
export const dataOf = (rows) =>
  Object.fromEntries(rows.map(([name]) => [`scans/${name}.xy`, Buffer.from(`scan ${name}`)]));
