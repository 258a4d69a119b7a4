import { baseName, extensionOf, type InputFile, readBytes } from '../files/input-file';
import { enforceLimit, finding, Refusal } from '../findings/finding';
import { type JsonDocument, parseJson } from '../json/document';
import { isBlank } from '../text/blank';
import { decodeText, type Encoding, startsWithBytes } from '../text/encoding';

export interface TemplateFile extends JsonDocument {
  name: string;
  text: string;
  encoding: Encoding;
  /** UTF-8's, which Windows editors add. */
  hasByteOrderMark: boolean;
}

export const isYamlName = (name: string): boolean => ['yaml', 'yml'].includes(extensionOf(name));

/** Reads JSON, YAML or TOML in any encoding. Throws a Refusal, with line and column, where it does not parse. */
export async function readTemplateFile(file: InputFile): Promise<TemplateFile> {
  enforceLimit('templateBytes', file.data.size);
  const name = baseName(file.path);
  const bytes = await readBytes(file.data);
  const { text, encoding } = await decodeText(bytes);
  const extension = extensionOf(name);
  const isYaml = isYamlName(name);
  if (isBlank(text) && !isYaml) throw new Refusal(finding('file-empty', {}));

  const configParsers = isYaml || extension === 'toml' ? await import('./parse-config') : undefined;
  const parse = (isYaml ? configParsers?.parseYaml : configParsers?.parsePyproject) ?? parseJson;
  return { ...parse(text, name), name, text, encoding, hasByteOrderMark: startsWithBytes(bytes, [0xef, 0xbb, 0xbf]) };
}
