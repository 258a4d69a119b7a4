import { CRATE_FILE } from '../intake/crate-signs';
import { URI } from '../template/field';
import { hasScheme, pathOfId } from './graph';

const MEDIA_TYPE = /^(application|audio|chemical|font|image|message|model|multipart|text|video)\/[\w!#$&^.+-]+$/i;
const SIZE = /^(\d+)([KMGTP]?)B$/;

const isUrl = (text: string): boolean => /^https?:\/\/[^\s/]\S*$/.test(text);
const isRelativePath = (text: string): boolean =>
  text !== '' && !hasScheme(text) && !/^[/\\]|(^|[/\\])\.\.([/\\]|$)/.test(pathOfId(text));
const isPathOrUri = (text: string): boolean =>
  isRelativePath(text) || (URI.test(text) && !/^(file|[a-z]):/i.test(text));

/** A time with no zone is taken as UTC. */
export const momentOf = (isoDate: string): number =>
  Date.parse(isoDate.replace(/T[\d:.]+$/, '$&Z').replace(/T[\d:.]+[+-]\d\d$/, '$&:00'));

export function isIsoDate(text: string): boolean {
  const [, day] = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d(:?\d\d)?)?)?$/.exec(text) ?? [];
  return day !== undefined && !Number.isNaN(momentOf(text)) && new Date(day).toISOString().startsWith(day);
}

/** The last character is a check digit (ISO 7064, MOD 11-2). */
function isOrcid(orcid: string): boolean {
  const digits = Array.from(orcid.replaceAll('-', ''), (digit) => (digit === 'X' ? 10 : Number(digit)));
  return /^(\d{4}-){3}\d{3}[\dX]$/.test(orcid) && digits.reduce((sum, digit) => (sum * 2 + digit) % 11, 0) === 1;
}

const orcidIn = (url: string): string | undefined => /^https?:\/\/orcid\.org\/(.*)$/.exec(url)?.[1];

/** Each name is also that of the words that describe it. */
export const FORMATS = {
  webUrl: isUrl,
  anyUri: (text) => URI.test(text),
  personUrl: (text) => isUrl(text) && (orcidIn(text) === undefined || isOrcid(orcidIn(text) ?? '')),
  filePath: (text) => isPathOrUri(text) && text !== CRATE_FILE,
  folderPath: (text) => isPathOrUri(text) && text.endsWith('/'),
  innerFolder: (text) => isRelativePath(text) && !/[\p{Cc}\\]/u.test(text),
  byteSize: (text) => SIZE.test(text),
  mediaType: (text) => MEDIA_TYPE.test(text),
  registeredMediaType: (text) => MEDIA_TYPE.test(text) && !/\/x-/i.test(text),
  sha256: (text) => /^[\da-f]{64}$/i.test(text),
  isoDate: isIsoDate,
  email: (text) => /^(mailto:)?[\w.+-]+@[\w-]+(\.[\w-]+)+$/.test(text),
  telephone: (text) => /^\+?\d{1,4}[-. ]?\(?\d{1,4}\)?([-. ]?\d{1,4}){1,3}$/.test(text),
  contactId: (text) => /^#(mailto|callto):./.test(text),
} satisfies Record<string, (text: string) => boolean>;

export type Format = keyof typeof FORMATS;

/** A size like `15MB`, in the binary units that NII-DG uses. */
export function bytesOfSize(value: unknown): number | undefined {
  const [, digits, prefix = ''] = SIZE.exec(typeof value === 'string' ? value : '') ?? [];
  const power = prefix === '' ? 0 : 'KMGTP'.indexOf(prefix) + 1;
  return digits === undefined ? undefined : Number(digits) * 1024 ** power;
}
