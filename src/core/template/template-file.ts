import { enforceLimit, finding, Refusal, type Finding } from '../findings/finding';
import { baseName, extensionOf, readBytes, type InputFile } from '../intake/input-file';
import { parseJson, type JsonDocument } from '../json/document';
import { isBlank } from '../text/blank';
import { decodeText, ENCODINGS, startsWithBytes } from '../text/encoding';

export interface TemplateFile extends JsonDocument {
  name: string;
  text: string;
  findings: Finding[];
}

/** Reads JSON, YAML or TOML in any encoding. Throws a Refusal, with line and column, where it does not parse. */
export async function readTemplateFile(file: InputFile): Promise<TemplateFile> {
  enforceLimit('templateBytes', file.data.size);
  const name = baseName(file.path);
  const bytes = await readBytes(file.data);
  const { text, encoding } = await decodeText(bytes);
  const extension = extensionOf(name);
  const isYaml = extension === 'yaml' || extension === 'yml';
  if (isBlank(text) && !isYaml) throw new Refusal(finding('file-empty', {}));

  const configParsers = isYaml || extension === 'toml' ? await import('./parse-config') : undefined;
  const parse = (isYaml ? configParsers?.parseYaml : configParsers?.parsePyproject) ?? parseJson;
  // Of the toolkit's three parsers, only YAML's gets past a byte-order mark.
  const hasFatalMark = !isYaml && startsWithBytes(bytes, [0xef, 0xbb, 0xbf]);
  const described = hasFatalMark ? 'UTF-8 (BOM)' : ENCODINGS[encoding];
  const findings =
    hasFatalMark || encoding !== 'utf-8' ? [finding('template-encoding', { encoding: described }, { file: name })] : [];
  const document = parse(text, name);
  for (const { name: key, ...place } of document.repeatedKeys ?? [])
    findings.push(finding('template-repeated', { name: key }, place));
  return { ...document, name, text, findings };
}
