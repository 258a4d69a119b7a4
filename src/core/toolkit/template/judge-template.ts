import { type Finding, finding } from '../../findings/finding';
import type { TemplateFiles } from '../../template/template';
import { isYamlName, type TemplateFile } from '../../template/template-file';
import { ENCODINGS } from '../../text/encoding';
import { checkBaseShape } from './check-base-shape';
import { checkConfig } from './check-config';
import { checkMetadataDef } from './check-metadata-def';
import { checkInvoiceSchema } from './check-schema';

/** What is wrong with a template file as a file, whatever its role. */
export function judgeTemplateFile({
  name: file,
  encoding,
  hasByteOrderMark,
  repeatedKeys = [],
}: TemplateFile): Finding[] {
  // Of the toolkit's three parsers, only YAML's gets past a byte-order mark.
  const hasFatalMark = hasByteOrderMark && !isYamlName(file);
  const described = hasFatalMark ? 'UTF-8 (BOM)' : ENCODINGS[encoding];
  return [
    ...(hasFatalMark || encoding !== 'utf-8' ? [finding('template-encoding', { encoding: described }, { file })] : []),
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
