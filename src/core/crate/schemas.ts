// The entity types, property names and rules of NII-DG 1.0.3, by the National Institute of Informatics.
import {
  BOOLEAN,
  choice,
  type Condition,
  type EntityDefinition,
  entityOf,
  formatted,
  INTEGER,
  link,
  many,
  may,
  must,
  type PropertyDefinition,
  type Rule,
  type Schema,
  TEXT,
  when,
} from './definition';
import {
  contactMatchesId,
  embargoIsAhead,
  entryFitsItsSize,
  hasGinFolders,
  listsEveryEntry,
  managerHasNumber,
  needsNetwork,
  needsRerun,
  needsSibling,
  numberMatchesId,
  openAccessIsFree,
  outsideFileIsDated,
  packagesFitTheirSize,
} from './rules';

const WEB_URL = formatted('webUrl');
const DATE = formatted('isoDate');
const SHA_256 = formatted('sha256');
const ABOUT_ROOT = must(link('RootDataEntity'));
const ID_ANSWERS = needsNetwork('@id');

const NAMED = { name: must(TEXT) };
const DESCRIBED = { ...NAMED, description: may(TEXT) };
const FOLDER = { '@id': must(formatted('folderPath')), ...NAMED };
const FILE = {
  '@id': must(formatted('filePath')),
  ...NAMED,
  contentSize: must(formatted('byteSize')),
  encodingFormat: may(formatted('registeredMediaType')),
  sha256: may(SHA_256),
  url: may(WEB_URL),
  sdDatePublished: may(DATE),
};
const PERSON = {
  '@id': must(formatted('personUrl')),
  ...NAMED,
  alias: may(TEXT),
  affiliation: must(link('Organization')),
  email: must(formatted('email')),
  telephone: may(formatted('telephone')),
};

const base: Schema = {
  File: entityOf(FILE, outsideFileIsDated),
  Dataset: entityOf({ ...FOLDER, url: may(WEB_URL) }),
  Organization: entityOf({ '@id': must(WEB_URL), ...DESCRIBED, alias: may(TEXT) }, ID_ANSWERS),
  Person: entityOf(PERSON, ID_ANSWERS),
  License: entityOf({ '@id': must(WEB_URL), ...DESCRIBED }, ID_ANSWERS),
  RepositoryObject: entityOf({ '@id': must(formatted('anyUri')), ...DESCRIBED }),
  DataDownload: entityOf(
    { '@id': must(WEB_URL), description: may(TEXT), sha256: may(SHA_256), uploadDate: may(DATE) },
    ID_ANSWERS,
  ),
  HostingInstitution: entityOf({ '@id': must(WEB_URL), ...DESCRIBED, address: must(TEXT) }, ID_ANSWERS),
  ContactPoint: entityOf(
    {
      '@id': must(formatted('contactId')),
      ...NAMED,
      email: { ...must(formatted('email')), unless: 'telephone' },
      telephone: may(formatted('telephone')),
    },
    contactMatchesId,
  ),
};

// What the three funders' plans have in common.

const access = (...is: string[]): Condition => ({ property: 'accessRights', is });
const shared = (definition: PropertyDefinition): PropertyDefinition => ({ ...definition, isShared: true });
const OPEN = access('open access');
const EMBARGOED = access('embargoed access');
const SIZE_CLASS = choice('1GB', '10GB', '100GB', 'over100GB');
const PEOPLE = many(link('Person'));
const HOST = link('HostingInstitution');

const planOf = (name: string, own: EntityDefinition['properties']): EntityDefinition =>
  entityOf(
    {
      '@id': must(choice(`#${name}`)),
      about: ABOUT_ROOT,
      name: must(choice(name)),
      funder: must(link('Organization')),
      ...own,
      repository: may(link('RepositoryObject')),
      distribution: may(link('DataDownload')),
      hasPart: must(many(link('DMP'))),
    },
    listsEveryEntry,
  );

const entryOf = (own: EntityDefinition['properties'], isOpen: Condition, ...rules: Rule[]): EntityDefinition =>
  entityOf(
    {
      '@id': must(TEXT),
      dataNumber: must(INTEGER),
      ...NAMED,
      description: must(TEXT),
      ...own,
      repository: shared(must(link('RepositoryObject'))),
      distribution: shared(when(isOpen, link('DataDownload'))),
    },
    needsSibling('DMPMetadata'),
    numberMatchesId,
    embargoIsAhead,
    entryFitsItsSize,
    ...rules,
  );

const ACCESS_TERMS = {
  accessRights: must(choice('open access', 'restricted access', 'embargoed access', 'metadata only access')),
  availabilityStarts: { ...when(EMBARGOED, DATE), onlyWhen: EMBARGOED },
  isAccessibleForFree: when(access('open access', 'restricted access'), BOOLEAN),
  license: when(OPEN, link('License')),
  usageInfo: may(TEXT),
};
const PLANNED_FILE = entityOf(
  { ...FILE, encodingFormat: may(formatted('mediaType')), dmpDataNumber: must(link('DMP')) },
  outsideFileIsDated,
);

const cao: Schema = {
  DMPMetadata: planOf('CAO-DMP', { keyword: must(TEXT), eradProjectId: may(TEXT) }),
  DMP: entryOf(
    {
      creator: must(PEOPLE),
      keyword: must(TEXT),
      ...ACCESS_TERMS,
      contentSize: may(SIZE_CLASS),
      hostingInstitution: must(HOST),
      dataManager: must(link('Person')),
    },
    OPEN,
    openAccessIsFree,
    managerHasNumber,
  ),
  Person: entityOf({ ...PERSON, eradResearcherNumber: may(TEXT) }, ID_ANSWERS),
  File: PLANNED_FILE,
};

const HAS_ENTRIES: Condition = { property: 'hasPart' };
const CLOSED = access('Unshared', 'Restricted Closed Sharing');

const amed: Schema = {
  DMPMetadata: planOf('AMED-DMP', {
    funding: must(TEXT),
    chiefResearcher: must(link('Person')),
    creator: when(HAS_ENTRIES, PEOPLE),
    hostingInstitution: when(HAS_ENTRIES, HOST),
    dataManager: when(HAS_ENTRIES, link('Person')),
  }),
  DMP: entryOf(
    {
      keyword: must(TEXT),
      accessRights: must(
        choice('Unshared', 'Restricted Closed Sharing', 'Restricted Open Sharing', 'Unrestricted Open Sharing'),
      ),
      availabilityStarts: { ...when(CLOSED, DATE), unless: 'reasonForConcealment', onlyWhen: CLOSED },
      reasonForConcealment: may(TEXT),
      contentSize: may(SIZE_CLASS),
      gotInformedConsent: must(choice('yes', 'no', 'unknown')),
      informedConsentFormat: when({ property: 'gotInformedConsent', is: ['yes'] }, choice('AMED', 'other')),
      identifier: may(many(link('ClinicalResearchRegistration'))),
    },
    access('Unrestricted Open Sharing'),
  ),
  File: PLANNED_FILE,
  ClinicalResearchRegistration: entityOf({ '@id': must(WEB_URL), ...NAMED, value: must(TEXT) }, ID_ANSWERS),
};

const meti: Schema = {
  DMPMetadata: planOf('METI-DMP', { creator: may(PEOPLE) }),
  DMP: entryOf(
    {
      creator: must(many(link('Organization'))),
      hostingInstitution: must(HOST),
      wayOfManage: must(choice('commissioned', 'self-managed')),
      measurementTechnique: may(TEXT),
      ...ACCESS_TERMS,
      reasonForConcealment: when(access('restricted access', 'embargoed access', 'metadata only access'), TEXT),
      contentSize: when(OPEN, SIZE_CLASS),
      contactPoint: when(access('open access', 'restricted access', 'embargoed access'), link('ContactPoint')),
    },
    OPEN,
    openAccessIsFree,
  ),
  File: PLANNED_FILE,
};

const FOLDERS = many(formatted('innerFolder'));

const ginfork: Schema = {
  GinMonitoring: entityOf(
    {
      '@id': must(choice('#ginmonitoring')),
      about: ABOUT_ROOT,
      contentSize: must(choice('1GB', '10GB', '100GB', '1TB', '1PB')),
      workflowIdentifier: must(choice('basic', 'bio', 'neuro')),
      datasetStructure: must(choice('with_code', 'for_parameters')),
      experimentPackageList: must(FOLDERS),
      parameterExperimentList: when({ property: 'datasetStructure', is: ['for_parameters'] }, FOLDERS),
    },
    packagesFitTheirSize,
    hasGinFolders,
  ),
  File: entityOf({ ...FILE, experimentPackageFlag: must(BOOLEAN) }, outsideFileIsDated),
};

const HAS_RUN = needsSibling('SapporoRun');

const sapporo: Schema = {
  File: entityOf(
    {
      '@id': FILE['@id'],
      ...NAMED,
      contentSize: may(formatted('byteSize')),
      sha256: may(SHA_256),
      contents: may(TEXT),
    },
    HAS_RUN,
  ),
  Dataset: entityOf({ ...FOLDER, hasPart: must(many(link('File'))) }, HAS_RUN),
  SapporoRun: entityOf(
    {
      '@id': must(choice('#sapporo-run')),
      workflow_params: may(TEXT),
      workflow_type: may(TEXT),
      workflow_type_version: may(TEXT),
      tags: may(TEXT),
      workflow_engine_name: must(TEXT),
      workflow_engine_parameters: may(TEXT),
      workflow_url: may(WEB_URL),
      workflow_name: may(TEXT),
      workflow_attachment: may(TEXT),
      sapporo_location: must(WEB_URL),
      state: must(TEXT),
      outputs: must(link('Dataset')),
    },
    needsNetwork('sapporo_location'),
    needsRerun,
  ),
};

export const SCHEMAS = { base, cao, amed, meti, ginfork, sapporo };
