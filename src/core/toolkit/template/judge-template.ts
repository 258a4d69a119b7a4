import { type Finding, finding } from '../../findings/finding';
import type { TemplateFiles } from '../../template/template';
import { isYamlName, type TemplateFile } from '../../template/template-file';
import { ENCODINGS, firstNonAscii } from '../../text/encoding';
import { checkBaseShape } from './check-base-shape';
import { checkConfig } from './check-config';
import { checkMetadataDef } from './check-metadata-def';
import { checkInvoiceSchema } from './check-schema';

/** What is wrong with a template file as a file, whatever its role. */
export function judgeTemplateFile(template: TemplateFile): Finding[] {
  const { name: file, text, encoding, strayByte: source, repeatedKeys = [], oddities = [] } = template;
  // Of the toolkit's three parsers, only YAML's gets past a byte-order mark.
  const hasFatalMark = template.hasByteOrderMark && !isYamlName(file);
  const named = { encoding: hasFatalMark ? 'UTF-8 (BOM)' : ENCODINGS[encoding] };
  const findings: Finding[] = [];
  if (hasFatalMark || encoding !== 'utf-8') findings.push(finding('template-encoding', named, { file }));
  if (template.isGuessed)
    findings.push(finding('template-encoding-guessed', { ...named, sample: firstNonAscii(text) }, { file }));
  if (source) findings.push(finding('template-bytes', named, { file, source }));
  return [
    ...findings,
    ...oddities.map(({ problem, ...place }) => finding('config-unusual', { problem }, place)),
    ...repeatedKeys.map(({ name, ...place }) => finding('template-repeated', { name }, place)),
  ];
}

/** The problems of the files that the toolkit reads on an upload. */
export function judgeTemplate({ schema, invoice, metadataDef, config }: TemplateFiles): Finding[] {
  return [
    ...[schema, invoice, metadataDef, config].flatMap((file) => (file ? judgeTemplateFile(file) : [])),
    ...(schema ? checkInvoiceSchema(schema) : []),
    ...(invoice ? checkBaseShape(invoice, schema) : []),
    ...(metadataDef ? checkMetadataDef(metadataDef) : []),
    ...(config ? checkConfig(config) : []),
  ];
}
