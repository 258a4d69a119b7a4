import { type ReactNode, useState } from 'react';
import { cellText } from '../../core/table/table';
import { DATA_NAME, type Field, fileField } from '../../core/template/field';
import { targetOf } from '../../core/template/keys';
import type { TextName } from '../../i18n/ui';
import { Dialog } from '../shared/Dialog';
import { useLanguage, useText } from '../shared/language';
import { bySection, sectionOf } from '../shared/sections';
import { labelOfKey } from '../sheet/columns/column-edits';
import { useBatch } from '../store/batch';
import type { Api } from '../store/bridge/connection';
import { applyMapping } from '../store/loading';
import { closeDialog } from '../store/session';
import { useWorkerQuery } from '../store/use-worker-query';

const askKeys = (api: Api): Promise<string[]> => api.proposeKeys();

function KeySelect({
  label,
  keys,
  at,
  onChange,
}: {
  label: string;
  keys: string[];
  at: number;
  onChange: (key: string) => void;
}): ReactNode {
  const t = useText();
  const language = useLanguage();
  const fields = useBatch((state) => state.overview?.fields) ?? [];
  const isFree = ({ key, isVariable }: Field): boolean => !isVariable && (key === keys[at] || !keys.includes(key));
  const isKnown =
    keys[at] === '' || targetOf(keys[at] ?? '').kind === 'file' || fields.some(({ key }) => key === keys[at]);
  const files = keys.map((_, number) => fileField(`inputdata${number + 1}`)).filter(isFree);
  const sections: [TextName, Field[]][] = [
    ['viewFiles', files.filter(({ key }, place) => place === 0 || key === keys[at])],
    ...bySection(fields.filter(isFree)),
  ];
  return (
    <select
      className="input"
      aria-label={t('keyFor', { name: label })}
      value={keys[at]}
      onChange={({ target }) => onChange(target.value)}
    >
      <option value="">{t('notRegistered')}</option>
      {!isKnown && <option>{keys[at]}</option>}
      {sections.map(([section, own]) => (
        <optgroup key={section} label={t(section)}>
          {own.map(({ key, label: names }) => (
            <option key={key} value={key}>
              {names[language]} · {key}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}

/** The keys that the columns have, and a proposed one for each of the others. */
const completed = (mapped: string[], proposed: string[]): string[] =>
  proposed.map((key, at) => mapped[at] || (mapped.includes(key) ? '' : key));

export function MapColumnsDialog({ hasNewTemplate }: { hasNewTemplate?: boolean }): ReactNode {
  const t = useText();
  const table = useBatch((state) => state.draft.table);
  const fields = useBatch((state) => state.overview?.fields) ?? [];
  const lacksTemplate = useBatch((state) => state.overview?.missing.includes('schema'));
  const proposed = useWorkerQuery(askKeys);
  const [changed, setKeys] = useState<string[]>();
  const [nameChoice, setNameChoice] = useState<number>();
  const mapped = useBatch((state) => state.overview?.columns)?.map(({ key, field }) => (field ? key : ''));
  const proposes = hasNewTemplate === true || !mapped?.some(Boolean);
  const keys = changed ?? (proposes ? proposed && completed(mapped ?? [], proposed) : mapped);
  if (!table || !keys) return null;
  const lacksName = !keys.includes(DATA_NAME);
  const nameFrom = nameChoice ?? keys.findIndex((key) => targetOf(key).kind === 'file');
  const uncovered = fields.filter(
    ({ key, required, default: preset, isConstant }) =>
      required && preset === undefined && !isConstant && sectionOf(key) !== 'basic' && !keys.includes(key),
  );

  const unregistered = table.columns.filter((_, at) => !keys[at]).map(({ label }) => label || t('unnamedColumn'));
  const apply = (): void => {
    closeDialog();
    void applyMapping(keys, lacksName && nameFrom >= 0 ? nameFrom : undefined);
  };
  const actions = (
    <>
      {unregistered.length > 0 && (
        <span className="spacer muted">{t('columnsNotRegistered', { names: unregistered.join(', ') })}</span>
      )}
      <button className="button primary" data-autofocus disabled={!keys.some(Boolean)} onClick={apply}>
        {t('useKeys')}
      </button>
    </>
  );
  return (
    <Dialog title={t('mapColumns')} onClose={closeDialog} actions={actions} isWide>
      <p>{t(hasNewTemplate ? 'mapColumnsAgainHint' : 'mapColumnsHint')}</p>
      {lacksTemplate && <p className="callout note">{t('mapsWithoutTemplate')}</p>}
      {lacksName && (
        <label className="callout row inline">
          <span className="spacer">{t('whichDataName')}</span>
          <select className="input" value={nameFrom} onChange={({ target }) => setNameChoice(Number(target.value))}>
            {table.columns.map(({ slot, label }, at) => (
              <option key={slot} value={at}>
                {t(targetOf(keys[at] ?? '').kind === 'file' ? 'nameFromFileIn' : 'nameFromColumn', { name: label })}
              </option>
            ))}
            <option value={-1}>{t('nameFromForm')}</option>
          </select>
        </label>
      )}
      <table className="data-table column-map">
        <thead>
          <tr>
            {(['yourColumn', 'firstValues', 'fieldInRde'] as const).map((name) => (
              <th key={name} scope="col">
                {t(name)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.columns.map(({ slot, label }, at) => (
            <tr key={slot}>
              <th scope="row">{label || t('unnamedColumn')}</th>
              <td className="muted clip">
                {table.rows
                  .slice(0, 3)
                  .map((row) => cellText(row, slot))
                  .filter(Boolean)
                  .join(', ')}
              </td>
              <td>
                <KeySelect label={label} keys={keys} at={at} onChange={(key) => setKeys(keys.with(at, key))} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {uncovered.length > 0 && (
        <p className="callout note">
          {t('requiredUncovered', { names: uncovered.map(({ key }) => labelOfKey(key)).join(', ') })}
        </p>
      )}
    </Dialog>
  );
}
