import { createHash } from 'node:crypto';
import { zipSync } from 'fflate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CC_BY, CRATE_BATCH, detailsFor, HOST, ORG, PERSON, TRIAL } from '../../../e2e/support/crate';
import { zipOf } from '../../../e2e/support/files';
import { exported, inputsOf, jsonIn, openBatch } from '../../../e2e/support/product';
import { severityOf } from '../findings/finding';
import { CRATE_FILE } from '../intake/crate-signs';
import { parseJson } from '../json/document';
import { checkCrate } from './check-crate';
import { entityIn } from './describe';
import { PROFILES } from './details';
import { contextOf, CRATE_CONTEXT, idIn, idOfPath, pathOfId } from './graph';
import { CratePackager } from './package';
import { readCrate } from './read-crate';
import { readDetails } from './read-details';
const idOf = (id) => ({ '@id': id });
const SAMPLE_FILE = 'data/divided/0002/raw/b.bin';
const MANAGER = PERSON.replace('https', 'http');

async function packaged(details, options) {
  const { batch } = await openBatch(CRATE_BATCH);
  return exported(batch, { ...options, manifest: new CratePackager(details, batch) });
}

const lineOf = ({ entity = '', property, code }) => `${entity} ${property} ${code.replace('crate-', '')}`.trim();
const findingsIn = async (files, ...rest) => checkCrate(await readCrate(inputsOf(files)), ...rest);
const problemsIn = async (files) => (await findingsIn(files)).filter((item) => severityOf(item) !== 'note').map(lineOf);

async function documentFor(profile) {
  if (profile !== 'sapporo') return jsonIn(await packaged(detailsFor(profile)), CRATE_FILE);
  const document = await documentFor('base');
  document['@graph'][1].hasPart.push(idOf('outputs/'));
  document['@graph'].push(
    entityIn(profile, 'Dataset', 'outputs/', { name: 'outputs', hasPart: [idOf('outputs/a')] }),
    entityIn(profile, 'File', 'outputs/a', { name: 'a' }),
    entityIn(profile, 'SapporoRun', '#sapporo-run', {
      workflow_engine_name: 'cwltool',
      sapporo_location: HOST,
      state: 'COMPLETE',
      outputs: idOf('outputs/'),
    }),
  );
  return document;
}

/** `change` is merged into the entity, and `null` removes the entity. */
async function changed(profile, id, change) {
  const document = await documentFor(profile);
  expect(document['@graph'].map(idIn)).toContain(id);
  document['@graph'] = document['@graph'].flatMap((entity) =>
    entity['@id'] === id ? (change ? { ...entity, ...change } : []) : entity,
  );
  return { 'crate.json': JSON.stringify(document) };
}

test.each([...PROFILES, 'sapporo'])('a sound %s crate passes every rule', async (profile) => {
  expect(await problemsIn(await changed(profile, './', {}))).toEqual([]);
});

const none = undefined;
const [ONE, TWO, GIN, DESK] = ['#dmp:1', '#dmp:2', '#ginmonitoring', '#mailto:desk@example.org'];

// Each line is a profile, an entity, a change to it, and then its problems as `property code`.
test.each([
  [
    'base',
    SAMPLE_FILE,
    { name: none, colour: 'red', contentSize: 5 },
    'colour unexpected',
    'name required',
    'contentSize type',
  ],
  [
    'base',
    SAMPLE_FILE,
    {
      contentSize: '5 B',
      encodingFormat: 'text/x-python',
      sha256: 'ab',
      url: 'ftp://a',
      sdDatePublished: '2026-02-30',
    },
    'contentSize format',
    'encodingFormat format',
    'sha256 format',
    'url format',
    'sdDatePublished format',
  ],
  ['base', SAMPLE_FILE, { contentSize: '2TB', url: HOST, sdDatePublished: '2026-02-28' }],
  ['base', SAMPLE_FILE, { '@type': 'Film' }, '@type value'],
  ['base', SAMPLE_FILE, { '@type': none }, '@type required'],
  [
    'base',
    MANAGER,
    { email: 'nobody', telephone: 'soon', affiliation: idOf('#nowhere') },
    'affiliation link-broken',
    'email format',
    'telephone format',
  ],
  ['base', MANAGER, { telephone: '+81-29-000-0000', affiliation: idOf(CC_BY) }, 'affiliation link-type'],
  ['base', MANAGER, { affiliation: ORG }, 'affiliation type'],
  [
    'base',
    './',
    { datePublished: 'today', license: none, '@type': 'File' },
    '@type value',
    'datePublished format',
    'license incomplete',
  ],
  [
    'base',
    './',
    { author: { name: 'inline' }, about: idOf(TRIAL), funder: idOf('#gone') },
    'author nested',
    'funder link-broken',
  ],
  ['base', CRATE_FILE, { about: none, conformsTo: none }, 'about required', 'conformsTo incomplete'],
  [
    'cao',
    '#CAO-DMP',
    { name: 'DMP', about: idOf(ORG), hasPart: [idOf(ONE)] },
    'about link-type',
    'name value',
    'hasPart dmp-unlisted',
  ],
  ['cao', '#CAO-DMP', { hasPart: [ONE, TWO, TWO].map(idOf) }, 'hasPart duplicate'],
  ['cao', ONE, { dataNumber: 3, isAccessibleForFree: false }, '@id value', 'isAccessibleForFree value'],
  [
    'cao',
    ONE,
    { dataNumber: '1', creator: idOf(MANAGER), accessRights: 'public' },
    'dataNumber type',
    'creator type',
    'accessRights value',
  ],
  [
    'cao',
    ONE,
    { isAccessibleForFree: none, license: none, distribution: none },
    'isAccessibleForFree required-when',
    'license required-when',
    'distribution required-when',
  ],
  ['cao', ONE, { availabilityStarts: '2999-01-01' }, 'availabilityStarts only-when'],
  ['cao', TWO, { availabilityStarts: none }, 'availabilityStarts required-when'],
  ['cao', TWO, { availabilityStarts: '2001-01-01' }, 'availabilityStarts embargo-past'],
  ['cao', TWO, { availabilityStarts: '2999-01-01', contentSize: 'over100GB' }, 'contentSize size-under'],
  ['cao', SAMPLE_FILE, { dmpDataNumber: none, encodingFormat: 'text/x-python' }, 'dmpDataNumber required'],
  [
    'amed',
    '#AMED-DMP',
    { creator: none, hostingInstitution: none, dataManager: none },
    'creator required-when',
    'hostingInstitution required-when',
    'dataManager required-when',
  ],
  [
    'amed',
    ONE,
    { distribution: none, availabilityStarts: '2999-01-01', gotInformedConsent: 'yes' },
    'availabilityStarts only-when',
    'informedConsentFormat required-when',
    'distribution required-when',
  ],
  ['amed', TWO, { availabilityStarts: none }, 'availabilityStarts required-either'],
  [
    'amed',
    TWO,
    {
      availabilityStarts: none,
      reasonForConcealment: 'Personal data',
      gotInformedConsent: 'yes',
      informedConsentFormat: 'AMED',
    },
  ],
  [
    'meti',
    ONE,
    { contentSize: none, contactPoint: none, isAccessibleForFree: false },
    'contentSize required-when',
    'contactPoint required-when',
    'isAccessibleForFree value',
  ],
  ['meti', TWO, { reasonForConcealment: none }, 'reasonForConcealment required-when'],
  ['meti', DESK, { email: 'other@example.org' }, 'email value'],
  ['meti', DESK, { email: none, telephone: '03-0000-0000' }, 'email required-when'],
  ['ginfork', GIN, { datasetStructure: 'with_code' }, 'experimentPackageList folder-missing'],
  ['ginfork', GIN, { parameterExperimentList: none }, 'parameterExperimentList required-when'],
  [
    'ginfork',
    GIN,
    { parameterExperimentList: ['elsewhere'] },
    'parameterExperimentList folder-missing',
    'parameterExperimentList folder-outside',
  ],
  [
    'sapporo',
    '#sapporo-run',
    { workflow_url: 'here', outputs: idOf('outputs/a') },
    'workflow_url format',
    'outputs link-type',
  ],
])('%s: %s with %j', async (profile, id, change, ...problems) => {
  expect(await problemsIn(await changed(profile, id, change))).toEqual(problems.map((problem) => `${id} ${problem}`));
});

// Here the change shows on other entities.
test.each([
  [
    'cao',
    '#CAO-DMP',
    null,
    `${ONE} repository required`,
    `${ONE} @type entity-missing`,
    `${TWO} repository required`,
    `${TWO} @type entity-missing`,
  ],
  [
    'cao',
    MANAGER,
    { eradResearcherNumber: none },
    `${ONE} dataManager manager-number`,
    `${TWO} dataManager manager-number`,
  ],
  ['cao', SAMPLE_FILE, { contentSize: '2GB' }, `${TWO} contentSize size-over`],
  ['ginfork', SAMPLE_FILE, { contentSize: '2GB' }, `${GIN} contentSize size-over`],
  ['ginfork', SAMPLE_FILE, { contentSize: '2GB', experimentPackageFlag: false }],
  ['sapporo', '#sapporo-run', null, 'outputs/ @type entity-missing', 'outputs/a @type entity-missing'],
  ['base', CRATE_FILE, null, '@graph entity-missing'],
  ['base', ORG, { '@id': HOST }, `${HOST} @id duplicate`],
  ['base', ORG, { '@id': HOST, '@context': none }],
  ['base', SAMPLE_FILE, { '@id': TRIAL }, './ hasPart link-broken', `${TRIAL} sdDatePublished required-when`],
  ['base', SAMPLE_FILE, { '@id': '../b' }, './ hasPart link-broken', '../b @id format', '../b @id unlinked'],
  ['base', 'data/divided/0001/', { '@id': 'data' }, './ hasPart link-broken', 'data @id format', 'data @id unlinked'],
  ['base', MANAGER, { '@id': PERSON }],
  ['base', MANAGER, { '@id': `${PERSON.slice(0, -1)}2` }, `${PERSON.slice(0, -1)}2 @id format`],
])('%s: changing %s by %j', async (profile, id, change, ...problems) => {
  expect(await problemsIn(await changed(profile, id, change))).toEqual(problems);
});

test('what needs the network is listed as not checked', async () => {
  const findings = await findingsIn(await changed('sapporo', ORG, { '@id': 'https://ror.org/000000000' }));
  expect(new Set(findings.map(({ code, params }) => params.check ?? code))).toEqual(
    new Set(['urlAnswers', 'rorName', 'workflowRerun', 'crate-files-absent']),
  );
});

test.each(['documented', 'rdetoolkit'])(
  'the package describes every file, and a change to one is caught: %s',
  async (dialect) => {
    const zip = await packaged(detailsFor('cao'), { dialect });
    const graph = jsonIn(zip, CRATE_FILE)['@graph'];
    const paths = Object.keys(zip).filter((path) => !path.endsWith('/') && path !== CRATE_FILE);
    const files = graph.filter((entity) => entity['@type'] === 'File');
    expect(files.map((file) => [pathOfId(file['@id']), file.sha256, file.contentSize])).toEqual(
      paths.map((path) => [path, createHash('sha256').update(zip[path]).digest('hex'), `${zip[path].length}B`]),
    );
    expect(files.filter(({ name }) => /測定|b.bin/.test(name))).toMatchObject([
      {
        '@id': expect.stringMatching(/raw\/測定%20%231%20100%25.csv$/),
        encodingFormat: 'text/csv',
        dmpDataNumber: idOf(ONE),
      },
      { encodingFormat: 'application/octet-stream', dmpDataNumber: idOf(TWO) },
    ]);
    expect(graph.find((entity) => entity['@id'] === TWO).availabilityStarts).toBe('2999-04-01T00:00:00Z');
    expect(await problemsIn({ 'crate.zip': zipSync(zip) })).toEqual([]);

    const [first, second] = paths;
    const folder = Object.fromEntries(
      [...paths, CRATE_FILE]
        .filter((path) => path !== second)
        .map((path) => [`crate/${path}`, path === first ? '{}' : zip[path]]),
    );
    const problems = await problemsIn(folder);
    expect(problems).toEqual([
      `${first} contentSize file-size`,
      `${first} sha256 file-hash`,
      `${idOfPath(second)} @id file-missing`,
    ]);
  },
);

test('the context is RO-Crate’s alone, as NII-DG demands, unless the terms are to be declared', async () => {
  expect((await documentFor('cao'))['@context']).toBe(CRATE_CONTEXT);
  const zip = await packaged({ ...detailsFor('cao'), declaresTerms: true });
  expect(jsonIn(zip, CRATE_FILE)['@context']).toMatchObject([CRATE_CONTEXT, { sha256: 'http://schema.org/sha256' }]);
  expect(await problemsIn({ 'crate.zip': zipSync(zip) })).toEqual([]);
});

test('an ordinary crate’s files are all checked, whatever their names and units', async () => {
  const files = [
    ['a.bak', '2 B'],
    ['gone.tmp', 1],
    ['b', '1GB'],
    ['c', '0.001 kB'],
    ['damaged', '15'],
  ].map(([id, contentSize]) => ({ '@id': id, '@type': 'File', contentSize }));
  const document = await documentFor('base');
  const [descriptor, root] = document['@graph'];
  document['@graph'] = [
    descriptor,
    { ...root, author: none, hasPart: files.map((file) => idOf(file['@id'])) },
    ...files,
  ];
  const zip = zipOf([
    { path: CRATE_FILE, content: JSON.stringify(document) },
    ...['a.bak', 'b', 'c'].map((path) => ({ path, content: 'x' })),
    'damaged',
  ]);
  zip[zip.indexOf('data of damaged')] ^= 1;
  expect(await problemsIn({ 'crate.zip': zip })).toEqual([
    'a.bak contentSize file-size',
    'gone.tmp @id file-missing',
    'b contentSize file-size',
    'damaged @id zip-entry-damaged',
  ]);
});

test('neither a list of contexts nor a schema under a built-in name switches a rule off', async () => {
  const files = await changed('cao', ONE, { '@context': [contextOf('cao')], dataNumber: 7, extra: 1 });
  expect(
    await problemsIn({ ...files, 'cao.yml': 'DMP:\n  props:\n    extra:\n      expected_type: Optional[int]\n' }),
  ).toEqual([`${ONE} @id value`]);
});

test('details with a misspelt name, or a GIN folder where a file goes, are refused', async () => {
  expect(() => readDetails(parseJson('{"version": 1, "project": {"licence": "x"}}'))).toThrow('template-misspelt');
  const details = detailsFor('ginfork');
  const plan = {
    ...details.plan,
    datasetStructure: 'with_code',
    experimentPackageList: 'data/invoice/invoice.json',
    parameterExperimentList: '',
  };
  await expect(packaged({ ...details, plan })).rejects.toThrow('crate-format');
});

test('only the chosen entities are checked, and progress can stop a check', async () => {
  const files = await changed('base', './', { datePublished: none });
  expect((await findingsIn(files, {}, [1])).map(lineOf)).toEqual(['./ datePublished required']);
  expect(await findingsIn(files, {}, [0])).toEqual([]);
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  onTestFinished(() => vi.restoreAllMocks());
  await expect(findingsIn(files, { onProgress: () => Promise.reject(new Error('stop')) })).rejects.toThrow('stop');
});

test('a schema of the user’s own is checked by its types and required properties', async () => {
  const property = (name, type, required = 'Optional.') =>
    `    ${name}:\n      expected_type: ${type}\n      required: ${required}\n`;
  const properties = [
    property('grade', 'Literal["a", "b, c"]'),
    property('steps', 'List[Union[int, bool]]'),
    property('maker', 'Person', 'Required.'),
    property('size', 'float'),
  ];
  const schema = { 'lab.yml': `Furnace:\n  props:\n${properties.join('')}` };
  const withFurnace = (rest) => changed('base', ORG, { name: none, ...entityIn('lab', 'Furnace', ORG, rest) });
  expect(
    await problemsIn({
      ...schema,
      ...(await withFurnace({ grade: 'b, c', steps: [1, true], maker: idOf(MANAGER), size: 1.5 })),
    }),
  ).toEqual([]);
  const bad = await withFurnace({ grade: 'b', steps: ['x'] });
  expect(await problemsIn({ ...schema, ...bad })).toEqual([
    `${ORG} grade value`,
    `${ORG} steps type`,
    `${ORG} maker required`,
  ]);
  expect((await findingsIn(bad)).map(lineOf)).toContain(`${ORG} @context schema-unknown`);
  await expect(
    findingsIn({ ...bad, 'lab.yml': `Furnace:\n  props:\n${property('a', 'exec("x")')}` }),
  ).rejects.toMatchObject({ finding: { code: 'crate-schema-type', source: { line: 4 } } });
});

test.each([
  [['3', ''], 'crate-tiles'],
  [['1-2', '２'], 'crate-tile-twice'],
  [['', ''], 'crate-required'],
])('DMP entries that cover the tiles %j', async (tiles, code) => {
  const details = detailsFor('meti');
  const entries = details.entries.map((entry, at) => ({ ...entry, tiles: tiles[at] }));
  await expect(packaged({ ...details, entries })).rejects.toMatchObject({ finding: { code, property: 'tiles' } });
});

test('the spellings of one path are one entity, and a fragment is a part of its file', async () => {
  const crateOf = (...entities) => ({
    'crate/a.txt': 'a',
    'crate/wf.cwl': 'workflow',
    [`crate/${CRATE_FILE}`]: JSON.stringify({
      '@context': CRATE_CONTEXT,
      '@graph': [
        {
          '@id': CRATE_FILE,
          '@type': 'CreativeWork',
          about: idOf('./'),
          conformsTo: idOf('https://w3id.org/ro/crate/1.1'),
        },
        {
          '@id': './',
          '@type': 'Dataset',
          name: 'n',
          description: 'd',
          license: 'l',
          datePublished: '2026-01-05',
          hasPart: [idOf('./a.txt'), idOf('wf.cwl#main')],
        },
        ...entities.map((id) => ({ '@id': id, '@type': 'File' })),
      ],
    }),
  });
  expect(await problemsIn(crateOf('a.txt', 'wf.cwl#main'))).toEqual([]);
  expect(await problemsIn(crateOf('a.txt', './a.txt', 'wf.cwl#main'))).toEqual(['./a.txt @id duplicate']);
  expect(await problemsIn(crateOf('a.txt', 'wf.cwl#main', 'gone.cwl#main'))).toContain(
    'gone.cwl#main @id file-missing',
  );
});
