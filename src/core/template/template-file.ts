import { baseName, extensionOf, type InputFile, readBytes } from '../files/input-file';
import { finding, type SourcePlace } from '../findings/finding';
import { enforceLimit, Refusal } from '../findings/refusal';
import { type JsonDocument, parseJson } from '../json/document';
import { isBlank } from '../text/blank';
import { startsWithBytes } from '../text/bytes';
import { decodeStrictly, decodeText, type Encoding } from '../text/encoding';
import { placeAtOffset } from '../text/source-place';

export interface TemplateFile extends JsonDocument {
  name: string;
  text: string;
  encoding: Encoding;
  /** Its bytes fit other encodings too. */
  isGuessed: boolean;
  /** Where it has bytes that are not valid in its encoding. */
  strayByte?: SourcePlace;
  /** UTF-8's, which Windows editors add. */
  hasByteOrderMark: boolean;
}

export const isYamlName = (name: string): boolean => ['yaml', 'yml'].includes(extensionOf(name));

/** Reads JSON, YAML or TOML in any encoding. Throws a Refusal, with line and column, where it does not parse. */
export async function readTemplateFile(file: InputFile): Promise<TemplateFile> {
  enforceLimit('templateBytes', file.data.size);
  const name = baseName(file.path);
  const bytes = await readBytes(file.data);
  const { text, encoding, guessed: isGuessed } = await decodeText(bytes);
  const extension = extensionOf(name);
  const isYaml = isYamlName(name);
  if (isBlank(text) && !isYaml) throw new Refusal(finding('file-empty', {}));

  const configParsers = isYaml || extension === 'toml' ? await import('./parse-config') : undefined;
  const parse = (isYaml ? configParsers?.parseYaml : configParsers?.parsePyproject) ?? parseJson;
  const strayAt = decodeStrictly(bytes, 'utf-8') === undefined ? text.indexOf('\ufffd') : -1;
  const strayByte = strayAt < 0 ? undefined : placeAtOffset(text, strayAt);
  return {
    ...parse(text, name),
    name,
    text,
    encoding,
    isGuessed,
    strayByte,
    hasByteOrderMark: startsWithBytes(bytes, [0xef, 0xbb, 0xbf]),
  };
}
