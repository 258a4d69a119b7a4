import { type ReactNode, useState } from 'react';
import { partsOf, partTexts, SEPARATORS } from '../../core/table/name-parts';
import { cellText, headingOf } from '../../core/table/table';
import type { Field } from '../../core/template/field';
import { Dialog } from '../shared/Dialog';
import { useLanguage, useText } from '../shared/language';
import { bySection } from '../shared/sections';
import { applyRules } from '../sheet/editing/fixes';
import { columnName, selectColumns } from '../sheet/state/columns';
import { shownTable, useBatch } from '../store/batch';
import { closeDialog } from '../store/session';

const PREVIEWED_ROWS = 5;
const SAMPLED_ROWS = 200;
const MOST_PARTS = 12;

/** Splits a column such as the files' names into parts, and sends each part to a field. */
export function FillFromNamesDialog(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const rows = useBatch(shownTable)?.rows ?? [];
  const fields = useBatch((state) => state.overview?.fields) ?? [];
  const columns = useBatch(selectColumns).filter(({ slot }) => slot !== undefined);
  const [sourceId, setSourceId] = useState(
    () => (columns.find(({ field }) => field?.type === 'file') ?? columns[0])?.id,
  );
  const [separators, setSeparators] = useState('_');
  const [chosen, setChosen] = useState<Record<number, string | undefined>>({});
  const [overwrites, setOverwrites] = useState(false);
  const source = columns.find(({ id }) => id === sourceId);
  if (!source) return null;

  const isPath = source.field?.type === 'file';
  const texts = rows
    .slice(0, SAMPLED_ROWS)
    .map((row) => cellText(row, source.slot ?? -1))
    .filter(Boolean);
  const counts = texts.map((text) => partsOf(text, separators, isPath).length);
  const targets = Array.from({ length: Math.min(MOST_PARTS, Math.max(0, ...counts)) }, (_, at) => chosen[at] ?? '');
  const rule = { kind: 'parts', source: headingOf(source), separators, targets } as const;
  const typeOf = (key: string): string | undefined => fields.find((field) => field.key === key)?.type;
  const nameOf = ({ key, label }: Field): string => {
    const column = columns.find((each) => each.key === key);
    const heading = column && columnName(column, language);
    return heading && heading !== label[language] ? `${heading} (${label[language]})` : label[language];
  };
  // A name with fewer or more parts than the first is the one to look at.
  const odd = texts.find((_, at) => counts[at] !== counts[0]);
  const previewed = [...new Set([...texts.slice(0, PREVIEWED_ROWS), ...(odd === undefined ? [] : [odd])])];

  const fill = (): void => {
    closeDialog();
    void applyRules([rule], overwrites);
  };
  const toggle = (mark: string): void =>
    setSeparators(separators.includes(mark) ? separators.replace(mark, '') : separators + mark);
  const actions = (
    <>
      <label className="choice spacer">
        <input type="checkbox" checked={overwrites} onChange={({ target }) => setOverwrites(target.checked)} />
        {t('overwriteCells')}
      </label>
      <button className="button" onClick={closeDialog}>
        {t('skipFilling')}
      </button>
      <button className="button primary" disabled={!targets.some(Boolean)} onClick={fill}>
        {t('fillColumns')}
      </button>
    </>
  );
  return (
    <Dialog title={t('fillFromNames')} onClose={closeDialog} actions={actions} isWide>
      <div className="inline wrapping">
        <label className="inline">
          {t('splitColumn')}
          <select className="input" value={sourceId} onChange={({ target }) => setSourceId(target.value)}>
            {columns.map((column) => (
              <option key={column.id} value={column.id}>
                {columnName(column, language)}
              </option>
            ))}
          </select>
        </label>
        <div className="inline" role="group" aria-label={t('splitAt')}>
          {t('splitAt')}
          {SEPARATORS.map((mark) => (
            <button
              key={mark}
              className="button small"
              aria-pressed={separators.includes(mark)}
              onClick={() => toggle(mark)}
            >
              {mark === ' ' ? t('space') : mark}
            </button>
          ))}
        </div>
      </div>
      <div className="scroller" tabIndex={0}>
        <table className="data-table name-parts">
          <thead>
            <tr>
              <th scope="col">{columnName(source, language)}</th>
              {targets.map((key, at) => (
                <th key={at} scope="col">
                  <select
                    className="input"
                    aria-label={t('partGoesTo', { number: at + 1 })}
                    value={key}
                    onChange={({ target }) => setChosen({ ...chosen, [at]: target.value })}
                  >
                    <option value="">{t('partUnused')}</option>
                    {bySection(
                      fields.filter(
                        (field) => !field.isVariable && (field.key === key || !targets.includes(field.key)),
                      ),
                    ).map(([section, own]) => (
                      <optgroup key={section} label={t(section)}>
                        {own.map((field) => (
                          <option key={field.key} value={field.key}>
                            {nameOf(field)}
                          </option>
                        ))}
                      </optgroup>
                    ))}
                  </select>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {previewed.map((text) => (
              <tr key={text}>
                <th scope="row" className="muted">
                  {text}
                </th>
                {partTexts(rule, text, isPath, typeOf).map((part, at) => (
                  <td key={at} className={targets[at] ? undefined : 'muted'}>
                    {part}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {odd !== undefined && <p className="callout warning">{t('partsDiffer', { name: odd })}</p>}
      <p className="muted">{t('fillFromNamesHint')}</p>
    </Dialog>
  );
}
