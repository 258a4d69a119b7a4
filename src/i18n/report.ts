import { isRepaired, severityOf, type Finding } from '../core/findings/finding';
import { writeReport } from '../core/output/report';
import { locatedMessageOf } from './findings';
import { word, type Language } from './format';

const HEADINGS = {
  en: ['Severity', 'File', 'Row', 'Column', 'Message', 'Repaired in the upload files', 'Code'],
  ja: ['重要度', 'ファイル', '行', '列', '内容', 'アップロード用ファイルで修復', 'コード'],
};
const YES = { en: 'yes', ja: 'はい' };

export function findingsReport(findings: Iterable<Finding>, language: Language): Uint8Array<ArrayBuffer> {
  const lineOf = (item: Finding): (string | number)[] => [
    word(severityOf(item), language),
    item.file ?? '',
    item.row ?? '',
    item.column ?? '',
    locatedMessageOf(item, language),
    isRepaired(item) ? YES[language] : '',
    item.code,
  ];
  return writeReport([HEADINGS[language], ...Array.from(findings, lineOf)]);
}
