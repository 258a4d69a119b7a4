import { listSome } from '../findings/finding';
import type { Reporter, Rule } from './definition';
import { bytesOfSize, isIsoDate, momentOf } from './formats';
import { type Entity, hasScheme, idIn, idsIn, pathOfId, plainId, type Properties, textsOf, valueText } from './graph';

const OVER_100_GB = 100 * 1024 ** 3;
const PACKAGE_FOLDERS = new Map([
  ['with_code', ['source', 'input_data', 'output_data']],
  ['for_parameters', ['source', 'input_data']],
]);
const PARAMETER_FOLDERS = ['output_data', 'params'];

const totalSize = (files: Entity[]): number =>
  files.reduce((sum, { properties }) => sum + (bytesOfSize(properties.contentSize) ?? 0), 0);

export const needsNetwork =
  (property: string): Rule =>
  ({ properties }, report) => {
    const url = properties[property];
    if (typeof url === 'string')
      report(property, 'crate-offline', { check: url.startsWith('https://ror.org/') ? 'rorName' : 'urlAnswers' });
  };

export const needsRerun: Rule = (_, report) => report('outputs', 'crate-offline', { check: 'workflowRerun' });

export const needsSibling =
  (type: string): Rule =>
  (entity, report, graph) => {
    if (graph.siblings(entity, type).length === 0) report('@type', 'crate-entity-missing', { type });
  };

export const outsideFileIsDated: Rule = ({ id, properties }, report) => {
  if (hasScheme(id) && properties.sdDatePublished === undefined)
    report('sdDatePublished', 'crate-required-when', { condition: '@id = URL' });
};

export const contactMatchesId: Rule = ({ id, properties }, report) => {
  const [, scheme, address] = /^#(mailto|callto):(.+)$/.exec(id) ?? [];
  const property = scheme === 'mailto' ? 'email' : 'telephone';
  const value = properties[property];
  if (address === undefined || value === address) return;
  if (value === undefined) report(property, 'crate-required-when', { condition: `@id = ${id}` });
  else report(property, 'crate-value', { value: valueText(value), allowed: address });
};

export const listsEveryEntry: Rule = (plan, report, graph) => {
  const listed = idsIn(plan.properties.hasPart);
  const plainIds = listed.map(plainId);
  const omitted = graph
    .siblings(plan, 'DMP')
    .map(({ id }) => id)
    .filter((id) => !plainIds.includes(plainId(id)));
  if (omitted.length > 0) report('hasPart', 'crate-dmp-unlisted', { ids: listSome(omitted) });
  if (new Set(plainIds).size < listed.length) report('hasPart', 'crate-duplicate', {});
};

export const numberMatchesId: Rule = ({ id, properties: { dataNumber } }, report) => {
  if (typeof dataNumber === 'number' && id !== `#dmp:${dataNumber}`)
    report('@id', 'crate-value', { value: id, allowed: `#dmp:${dataNumber}` });
};

export const embargoIsAhead: Rule = ({ properties: { availabilityStarts: value } }, report) => {
  if (typeof value === 'string' && isIsoDate(value) && momentOf(value) <= Date.now())
    report('availabilityStarts', 'crate-embargo-past', { value });
};

export const openAccessIsFree: Rule = ({ properties }, report) => {
  if (properties.accessRights === 'open access' && properties.isAccessibleForFree === false)
    report('isAccessibleForFree', 'crate-value', { value: 'false', allowed: 'true' });
};

/** The schema's text demands it, but NII-DG's own valid example lacks it, so this only warns. */
export const managerHasNumber: Rule = ({ properties }, report, graph) => {
  const id = idIn(properties.dataManager) ?? '';
  const managers = graph.withId(id).filter(({ types }) => types.includes('Person'));
  if (
    id !== '' &&
    managers.length > 0 &&
    managers.every((person) => person.properties.eradResearcherNumber === undefined)
  )
    report('dataManager', 'crate-manager-number', { id });
};

function checkTotal({ properties: { contentSize } }: Entity, files: Entity[], report: Reporter): void {
  const total = totalSize(files);
  if (contentSize === 'over100GB' && total < OVER_100_GB) report('contentSize', 'crate-size-under', { total });
  if (total > (bytesOfSize(contentSize) ?? Infinity))
    report('contentSize', 'crate-size-over', { total, declared: valueText(contentSize) });
}

export const entryFitsItsSize: Rule = (entry, report, graph) => {
  checkTotal(
    entry,
    graph.siblings(entry, 'File').filter(({ properties }) => idIn(properties.dmpDataNumber) === entry.id),
    report,
  );
};

export const packagesFitTheirSize: Rule = (monitoring, report, graph) => {
  checkTotal(
    monitoring,
    graph.siblings(monitoring, 'File').filter(({ properties }) => properties.experimentPackageFlag === true),
    report,
  );
};

export const asFolder = (path: string): string =>
  `${path
    .split('/')
    .filter((part) => part !== '' && part !== '.')
    .join('/')}/`.replace(/^\//, '');

/** The folders that GIN demands, by the property that makes it demand them. */
export function ginFolders({
  datasetStructure,
  experimentPackageList,
  parameterExperimentList,
}: Properties): Record<string, string[]> {
  const inside = (parents: unknown, names: string[] = []): string[] =>
    textsOf(parents).flatMap((parent) => names.map((name) => `${asFolder(parent)}${name}/`));
  return {
    experimentPackageList: inside(experimentPackageList, PACKAGE_FOLDERS.get(valueText(datasetStructure ?? ''))),
    parameterExperimentList:
      datasetStructure === 'for_parameters' ? inside(parameterExperimentList, PARAMETER_FOLDERS) : [],
  };
}

export const hasGinFolders: Rule = ({ properties }, report, graph) => {
  const present = new Set(
    graph.entities.flatMap(({ id, types }) => (types.includes('Dataset') ? asFolder(pathOfId(id)) : [])),
  );
  for (const [property, folders] of Object.entries(ginFolders(properties))) {
    const missing = folders.filter((folder) => !present.has(folder));
    if (missing.length > 0) report(property, 'crate-folder-missing', { folders: listSome(missing) });
  }
  const packages = textsOf(properties.experimentPackageList).map(asFolder);
  for (const folder of textsOf(properties.parameterExperimentList).map(asFolder)) {
    if (!packages.some((parent) => folder !== parent && folder.startsWith(parent)))
      report('parameterExperimentList', 'crate-folder-outside', { folder });
  }
};
