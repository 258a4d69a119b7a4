import { baseName, extensionOf, type InputFile, readBytes } from '../files/input-file';
import { enforceLimit } from '../findings/refusal';
import { decodeText } from '../text/encoding';

/** The versions that a template's requirements.txt or pyproject.toml fixes. */
export interface Pins {
  file: string;
  rdetoolkit?: string;
  chardet?: string;
}

const VERSION = String.raw`v?(\d+(?:\.\d+){0,2})(?![\d*]|\.[\d*])`;

/** `==`, a tag of the repository, or the name of a wheel. A range like `>=1.3.4` fixes nothing. */
function pinOf(name: string, requirements: string[]): string | undefined {
  const forms = [
    String.raw`^${name}\s*(?:\[[^\]]*\])?\s*\(?[^;@]*?(?<![!<>~=])===?\s*${VERSION}`,
    String.raw`/${name}(?:\.git)?@${VERSION}`,
    String.raw`(?:^|/)${name}-${VERSION}(?:-.*\.whl|\.tar\.gz)`,
  ].map((form) => new RegExp(form, 'i'));
  const isOwn = (line: string): boolean => !new RegExp(String.raw`^${name}(\w|[-.][a-z])`, 'i').test(line);
  const version = requirements
    .filter(isOwn)
    .flatMap((line) => forms.map((form) => form.exec(line)?.[1]))
    .find(Boolean);
  return version && [...version.split('.'), '0', '0'].slice(0, 3).join('.');
}

function requirementLines(text: string): string[] {
  const lines = text.replace(/\\\r?\n/g, ' ').split(/[\r\n]+/);
  return lines.map((line) => line.replace(/(^|\s)#.*/, '').trim());
}

/** Throws a Refusal for a pyproject.toml that does not parse. */
export async function readPins({ path, data }: InputFile): Promise<Pins> {
  enforceLimit('templateBytes', data.size);
  const { text } = await decodeText(await readBytes(data));
  const requirements =
    extensionOf(path) === 'toml'
      ? (await import('./parse-config')).pyprojectRequirements(text)
      : requirementLines(text);
  return {
    file: baseName(path),
    rdetoolkit: pinOf('rdetoolkit', requirements),
    chardet: pinOf('chardet', requirements),
  };
}

/** RDE builds a template's container from its requirements.txt, but a file that pins a release says more than one that does not. */
export const rankOfPins = ({ file, rdetoolkit }: Pins): number =>
  1 + (rdetoolkit ? 2 : 0) + Number(file === 'requirements.txt');
