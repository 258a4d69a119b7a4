import { type Finding, isRepaired, severityOf } from '../core/findings/finding';
import { reportParts } from '../core/output/report';
import { VERSION } from '../core/version';
import { locatedMessageOf } from './findings';
import { type Language, word } from './format';

const HEADINGS = {
  en: ['Severity', 'File', 'Row', 'Column', 'Message', 'Repaired in the upload files', 'Code', 'Version'],
  ja: ['重要度', 'ファイル', '行', '列', '内容', 'アップロード用ファイルで修復', 'コード', 'バージョン'],
};
const REPAIRED = { en: 'Repaired', ja: '自動修復' };
const YES = { en: 'yes', ja: 'はい' };

export function findingsReport(findings: Iterable<Finding>, language: Language): Iterable<string> {
  const lineOf = (item: Finding): (string | number)[] => [
    isRepaired(item) ? REPAIRED[language] : word(severityOf(item), language),
    item.file ?? '',
    item.row ?? '',
    item.column ?? '',
    locatedMessageOf(item, language),
    isRepaired(item) ? YES[language] : '',
    item.code,
    VERSION,
  ];
  function* lines(): Generator<(string | number)[]> {
    yield HEADINGS[language];
    for (const item of findings) yield lineOf(item);
  }
  return reportParts(lines());
}
