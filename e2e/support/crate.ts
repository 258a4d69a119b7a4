// Valid details for each profile, and the crates that they give.
import { NO_DETAILS } from '../../src/core/crate/details';

const addressOf = (name) => `https://example.org/${name}`;
export const [ORG, HOST, TRIAL] = ['funder', 'host', 'trial'].map(addressOf);
const [REPOSITORY, DOWNLOAD] = ['repository', 'download'].map(addressOf);
export const PERSON = 'https://orcid.org/0000-0000-0000-0001';
export const CC_BY = 'https://creativecommons.org/licenses/by/4.0/';

const ENTITIES = [
  {
    '@type': 'Person',
    '@id': PERSON,
    name: 'Data Manager',
    affiliation: HOST,
    email: 'manager@example.org',
    eradResearcherNumber: '00000000',
  },
  { '@type': 'Organization', '@id': ORG, name: 'Example Funder' },
  { '@type': 'HostingInstitution', '@id': HOST, name: 'Example Institute', address: 'Tsukuba' },
  { '@type': 'RepositoryObject', '@id': REPOSITORY, name: 'Example Repository' },
  { '@type': 'DataDownload', '@id': DOWNLOAD, uploadDate: '2026-01-05' },
  { '@type': 'ContactPoint', name: 'Data desk', email: 'desk@example.org' },
  { '@type': 'ClinicalResearchRegistration', '@id': TRIAL, name: 'Example Registry', value: '1' },
];
const COMMON = {
  name: 'Scans',
  description: 'Diffraction scans',
  keyword: 'Materials',
  hostingInstitution: HOST,
  dataManager: PERSON,
  contentSize: '1GB',
  contactPoint: '#mailto:desk@example.org',
  wayOfManage: 'self-managed',
  gotInformedConsent: 'no',
};
const OPEN = {
  tiles: '1',
  accessRights: 'open access',
  isAccessibleForFree: 'true',
  license: CC_BY,
  distribution: DOWNLOAD,
};
const LATER = {
  accessRights: 'embargoed access',
  availabilityStarts: '2999-04-01',
  reasonForConcealment: 'Patent pending',
};
const ENTRIES = {
  cao: [OPEN, LATER].map((entry) => ({ ...entry, creator: PERSON })),
  meti: [OPEN, LATER].map((entry) => ({ ...entry, creator: ORG })),
  amed: [
    { ...OPEN, accessRights: 'Unrestricted Open Sharing', identifier: TRIAL },
    { accessRights: 'Unshared', availabilityStarts: '2999-04-01' },
  ],
};
const PLAN = {
  funder: ORG,
  keyword: 'Materials',
  funding: 'Example programme',
  chiefResearcher: PERSON,
  creator: PERSON,
  hostingInstitution: HOST,
  dataManager: PERSON,
  repository: REPOSITORY,
};
const GIN = {
  contentSize: '1GB',
  workflowIdentifier: 'basic',
  datasetStructure: 'for_parameters',
  experimentPackageList: 'data/',
  parameterExperimentList: 'data/divided/0001',
};

export const detailsFor = (profile) => ({
  ...NO_DETAILS,
  profile,
  project: { name: 'Annealing study', description: 'Thin films, annealed and scanned.', license: CC_BY },
  plan: profile === 'ginfork' ? GIN : PLAN,
  entries: (ENTRIES[profile] ?? []).map((entry) => ({ ...COMMON, ...entry })),
  entities: ENTITIES,
});

export const CRATE_BATCH = {
  rows: [
    ['basic/dataName', 'inputdata1'],
    ['one', '測定 #1 100%.csv'],
    ['two', 'b.bin'],
  ],
  zip: [{ path: '測定 #1 100%.csv', method: 8 }, 'b.bin'],
};
