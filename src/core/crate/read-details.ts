import { refuseAny } from '../findings/refusal';
import type { JsonDocument } from '../json/document';
import { asObject, displayText, type Json } from '../json/value';
import { ShapeChecker } from '../template/shape-checker';
import { nearest } from '../text/similar';
import { type CrateDetails, DETAILS_VERSION, NO_DETAILS, PROFILES, type Values } from './details';
import { SCHEMAS } from './schemas';

const KNOWN_NAMES = [
  '@type',
  'tiles',
  ...PROFILES.flatMap((profile) =>
    Object.values(SCHEMAS[profile]).flatMap(({ properties }) => Object.keys(properties)),
  ),
];

function readValues(part: ShapeChecker): Values {
  const textOf = (value: Json): string =>
    Array.isArray(value) ? value.map(displayText).join('\n') : displayText(value);
  for (const entry of asObject(part.value) ? part.children() : []) {
    if (KNOWN_NAMES.includes(entry.name)) continue;
    const meant = nearest(entry.name, KNOWN_NAMES);
    if (meant === undefined) entry.report('crate-unexpected', { type: String(part.path[0]) });
    else entry.report('template-misspelt', { name: entry.name, meant });
  }
  const entries = part.allow('object') ? [...(asObject(part.value) ?? [])] : [];
  return Object.fromEntries(entries.flatMap(([name, value]) => (value === null ? [] : [[name, textOf(value)]])));
}

/** Throws a Refusal that places each mistake in the file. */
export function readDetails(document: JsonDocument): CrateDetails {
  const root = new ShapeChecker(document);
  const version = root.at('version');
  if (version.require('integer') && Number(displayText(version.value ?? '')) > DETAILS_VERSION)
    version.report('crate-details-newer', {});
  if (root.at('profile').exists) root.at('profile').requireOneOf(...PROFILES);
  root.reportMisspelt(Object.keys(NO_DETAILS));
  const listAt = (name: string): Values[] =>
    root.at(name).allow('array') ? root.at(name).children().map(readValues) : [];
  const details = {
    ...NO_DETAILS,
    profile: PROFILES.find((each) => each === root.at('profile').value) ?? 'base',
    declaresTerms: root.at('declaresTerms').allow('boolean') && root.at('declaresTerms').value === true,
    project: readValues(root.at('project')),
    plan: readValues(root.at('plan')),
    entries: listAt('entries'),
    entities: listAt('entities'),
  };
  refuseAny(root.findings);
  return details;
}
