import { Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Field, fieldMatches } from '../../core/template/field';
import { NoticeList } from '../intake/Notices';
import { FieldName } from '../shared/FieldName';
import { SearchBox } from '../shared/SearchBox';
import { copyAndTell } from '../shared/copy-text';
import { useLanguage, useText } from '../shared/language';
import { bySection, sectionOf } from '../shared/sections';
import { limitsText, typeText } from '../sheet/columns/FieldFacts';
import { addFieldColumn } from '../sheet/columns/column-edits';
import { useBatch } from '../store/batch';
import { NewTableButton } from './NewTableButton';
import './template.css';

const HEADINGS = [
  'fieldLabel',
  'mappingKey',
  'fieldType',
  'fieldUnit',
  'fieldLimits',
  'fieldDefault',
  'fieldCoverage',
] as const;

function Coverage({ field }: { field: Field }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const hasTable = useBatch((state) => state.draft.table !== undefined);
  const isCovered = useBatch((state) => state.overview?.columns.some(({ key }) => key === field.key));
  if (field.isVariable || sectionOf(field.key) === 'catalog')
    return <span className="muted">{t(field.isVariable ? 'perMeasurement' : 'notForTables')}</span>;
  if (isCovered) return <span className="badge good">{t('covered')}</span>;
  if (!hasTable) return <span className="muted">—</span>;
  return (
    <button
      className="button small"
      aria-label={t('addColumnFor', { name: field.label[language] })}
      onClick={() => addFieldColumn(field.key)}
    >
      {t('fixAddColumn')}
    </button>
  );
}

function FieldRow({ field }: { field: Field }): ReactNode {
  const t = useText();
  const { key, unit, description, isFeature } = field;
  return (
    <tr>
      <th scope="row">
        <FieldName field={{ ...field, unit: undefined }} />
        {description && <small className="muted">{description}</small>}
        {isFeature && <small className="muted">{t('isFeature')}</small>}
      </th>
      <td>
        <button className="copy-key" title={t('copyKey')} onClick={() => void copyAndTell(key)}>
          <code className="clip">{key}</code>
          <Copy aria-hidden />
        </button>
      </td>
      <td>{typeText(field, t)}</td>
      <td>{unit}</td>
      <td>{limitsText(field, t)}</td>
      <td>{field.default}</td>
      <td>
        <Coverage field={field} />
      </td>
    </tr>
  );
}

export function TemplateView(): ReactNode {
  const t = useText();
  const { fields = [], catalogFields = [], missing, forAuthor = [] } = useBatch((state) => state.overview) ?? {};
  const [query, setQuery] = useState('');
  const shown = [...fields, ...catalogFields].filter((field) => fieldMatches(field, query));
  return (
    <>
      <div className="pane-bar">
        <SearchBox label="filterFiles" value={query} onChange={setQuery} />
        <span className="muted spacer clip">
          {missing?.includes('schema') ? t('onlyBuiltInFields') : t('fieldCount', { count: shown.length })}
        </span>
        <NewTableButton look="small" />
      </div>
      <div className="scroller" tabIndex={0}>
        <table className="data-table template-fields">
          <thead>
            <tr>
              {HEADINGS.map((name) => (
                <th key={name} scope="col">
                  {t(name)}
                </th>
              ))}
            </tr>
          </thead>
          {bySection(shown).map(([section, own]) => (
            <tbody key={section}>
              <tr>
                <th scope="rowgroup" colSpan={HEADINGS.length}>
                  {t(section)}
                </th>
              </tr>
              {own.map((field) => (
                <FieldRow key={field.key} field={field} />
              ))}
            </tbody>
          ))}
        </table>
        {forAuthor.length > 0 && (
          <details className="for-author">
            <summary>{t('forAuthor', { count: forAuthor.length })}</summary>
            <NoticeList notices={forAuthor} />
          </details>
        )}
      </div>
    </>
  );
}
