import { memo, type ReactNode } from 'react';
import type { Provenance, TileField } from '../../core/mapping/provenance';
import type { TextName } from '../../i18n/ui';
import { useLanguage, useText } from '../shared/language';
import { jumpTo } from '../sheet/state/navigation';
import { useBatch } from '../store/batch';

const BADGES: Partial<Record<Provenance, { word: TextName; hint: TextName }>> = {
  cleared: { word: 'cleared', hint: 'clearedValue' },
  removed: { word: 'removed', hint: 'removedValue' },
  generated: { word: 'generated', hint: 'generatedValue' },
};
const LONG_ID = /^[\da-f-]{32,}$/i;
const SHOWN_OF_ID = 8;

const shortened = (text: string): string => (LONG_ID.test(text) ? `${text.slice(0, SHOWN_OF_ID)}…` : text);

interface Props {
  fields: TileField[];
  rowNumber: number;
}

function Fields({ fields, rowNumber }: Props): ReactNode {
  const t = useText();
  const language = useLanguage();
  const known = useBatch((state) => state.overview?.fields);
  return (
    <dl className="field-list">
      {fields.map(({ key, provenance, value, lost, slot }) => {
        const field = known?.find((each) => each.key === key);
        const name = field?.label[language] ?? (key === 'datasetId' ? t('datasetId') : key);
        const badge = BADGES[provenance];
        return (
          <div key={key}>
            <dt title={key}>
              {slot === undefined ? name : <button onClick={() => jumpTo({ row: rowNumber, slot })}>{name}</button>}
            </dt>
            <dd>
              <span className="spacer" title={lost || value}>
                {lost ? <del>{shortened(lost)}</del> : shortened(value) || <span className="muted">—</span>}
                {value && field?.unit && <span className="muted"> {field.unit}</span>}
              </span>
              {badge && (
                <span className={lost ? 'visually-hidden' : `badge ${provenance}`} title={t(badge.hint)}>
                  {t(badge.word)}
                </span>
              )}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}

/** What the row gives comes first, then what it loses, then what the form gives. */
export const FieldList = memo(function FieldList({ fields, rowNumber }: Props): ReactNode {
  const t = useText();
  const filled = fields.filter(({ value }) => value !== '');
  const isOfRow = ({ provenance, slot }: TileField): boolean => provenance === 'row' || slot !== undefined;
  const parts: [TextName, TileField[]][] = [
    ['valuesOfRow', filled.filter(isOfRow)],
    ['valuesLost', fields.filter(({ lost }) => lost)],
    ['valuesOfForm', filled.filter((field) => !isOfRow(field))],
  ];
  const empty = fields.filter(({ value, lost }) => value === '' && !lost);
  return (
    <>
      {parts.map(
        ([heading, own]) =>
          own.length > 0 && (
            <section key={heading}>
              <h3>{t(heading)}</h3>
              <Fields fields={own} rowNumber={rowNumber} />
            </section>
          ),
      )}
      {empty.length > 0 && (
        <details>
          <summary>{t('emptyFields', { count: empty.length })}</summary>
          <Fields fields={empty} rowNumber={rowNumber} />
        </details>
      )}
    </>
  );
});
