import { satisfies, valid, validRange } from '@renovatebot/pep440';
import { baseName, extensionOf, type InputFile, readBytes } from '../files/input-file';
import { enforceLimit } from '../findings/refusal';
import { decodeText } from '../text/encoding';
import { CHARDET_RELEASES, EARLIER_RELEASES, isBefore, OLDEST, RELEASES } from './releases';

/** What a template's requirements.txt or pyproject.toml lets pip install. */
export interface Pins {
  file: string;
  /** The one release that it allows. */
  rdetoolkit?: string;
  /** Where it allows several, those among them that Preflight knows, oldest first. */
  releases?: string[];
  chardets?: string[];
}

const EXTRAS = String.raw`\s*(?:\[[^\]]*\])?\s*`;
const WHOLE_VERSION = String.raw`v?(\d+(?:\.\d+){1,2})`;

/** The PEP 440 specifier with which one line asks for the package: empty for any version, and absent for another package. */
function specifierOf(name: string, line: string): string | undefined {
  const [requirement = ''] = line.replace(/^(-e|--editable)\s+/, '').split(/;|\s--\w/);
  const archive = new RegExp(String.raw`(?:^|/)${name}-${WHOLE_VERSION}(?:-[^/]*\.whl|\.tar\.gz|\.zip)`, 'i');
  const tag = new RegExp(
    String.raw`/${name}(?:\.git)?(?:@|/archive/(?:refs/tags/)?)${WHOLE_VERSION}(?:\.zip|\.tar\.gz)?(?:#|\s*$)`,
    'i',
  );
  const version = (archive.exec(requirement) ?? tag.exec(requirement))?.[1];
  if (version !== undefined) return `==${version}`;
  const rest = new RegExp(String.raw`^${name}(?![\w.-])${EXTRAS}\(?([^)]*)`, 'i').exec(requirement)?.[1];
  if (rest === undefined) return undefined;
  const specifier = rest.replace(/\s/g, '').replace('===', '==');
  return validRange(specifier) ? specifier : '';
}

const threeParts = (version: string): string => [...(version.match(/\d+/g) ?? []), '0', '0'].slice(0, 3).join('.');

/** Lines with no marker all hold. Of those with one, any may be the one that holds on RDE. */
function allowedVersions(name: string, lines: string[], published: readonly string[]): string[] | undefined {
  const wanted = lines.flatMap((line) => {
    const specifier = specifierOf(name, line);
    return specifier === undefined ? [] : { specifier, hasMarker: line.includes(';') };
  });
  if (wanted.every(({ specifier }) => specifier === '')) return undefined;
  const exact = wanted.flatMap(({ specifier }) =>
    [...specifier.matchAll(/==([^,]+)/g)].flatMap(([, version = '']) => valid(version) ?? []),
  );
  const marked = wanted.filter(({ hasMarker }) => hasMarker);
  const isAllowed = (version: string): boolean => {
    const fits = ({ specifier }: { specifier: string }): boolean => specifier === '' || satisfies(version, specifier);
    return wanted.every((each) => each.hasMarker || fits(each)) && (marked.length === 0 || marked.some(fits));
  };
  const allowed = [...new Set([...published, ...exact].filter(isAllowed).map(threeParts))];
  return allowed.length > 0 ? allowed.sort((a, b) => (isBefore(a, b) ? -1 : 1)) : undefined;
}

function requirementLines(text: string): string[] {
  const lines = text.replace(/\\\r?\n/g, ' ').split(/[\r\n]+/);
  return lines.map((line) => line.replace(/(^|\s)#.*/, '').trim());
}

/** Throws a Refusal for a pyproject.toml that does not parse. */
export async function readPins({ path, data }: InputFile): Promise<Pins> {
  enforceLimit('templateBytes', data.size);
  const { text } = await decodeText(await readBytes(data));
  const lines =
    extensionOf(path) === 'toml'
      ? (await import('../template/parse-config')).pyprojectRequirements(text)
      : requirementLines(text);
  const releases = allowedVersions('rdetoolkit', lines, [...EARLIER_RELEASES, ...RELEASES]);
  const newest = releases?.at(-1);
  // Releases before the oldest supported one are all told the same.
  const isSettled = newest !== undefined && (releases?.length === 1 || isBefore(newest, OLDEST));
  return {
    file: baseName(path),
    ...(isSettled ? { rdetoolkit: newest } : { releases }),
    chardets: allowedVersions('chardet', lines, CHARDET_RELEASES),
  };
}

/** RDE builds a template's container from its requirements.txt, but a file that pins a release says more than one that does not. */
export const rankOfPins = ({ file, rdetoolkit }: Pins): number =>
  1 + (rdetoolkit ? 2 : 0) + Number(file === 'requirements.txt');
