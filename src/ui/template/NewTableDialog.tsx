import { type ReactNode, useState } from 'react';
import { isDataRole } from '../../core/files/input-file';
import { type Grouping, GROUPINGS, NEW_TABLE_NAME } from '../../core/mapping/new-table';
import { DATA_NAME, type Field } from '../../core/template/field';
import { Dialog } from '../shared/Dialog';
import { FieldName } from '../shared/FieldName';
import { useLanguage, useText } from '../shared/language';
import { bySection, sectionOf } from '../shared/sections';
import { useBatch } from '../store/batch';
import { startTable } from '../store/files';
import { download } from '../store/output';
import { closeDialog, showView } from '../store/session';

/** RDE's form fills in the other required basic fields, and a blank cell would take them out again. */
const isPreselected = ({ key, required }: Field): boolean =>
  key === DATA_NAME || key === 'sample/names' || (required === true && sectionOf(key) !== 'basic');

export function NewTableDialog(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const fields = (useBatch((state) => state.overview?.fields) ?? []).filter(({ isVariable }) => !isVariable);
  const hasData = useBatch((state) => state.files.some(({ role }) => isDataRole(role)));
  const program = useBatch((state) => state.overview?.program);
  const [keys, setKeys] = useState(() => [
    ...fields.filter(isPreselected).map(({ key }) => key),
    ...(program?.keys ?? []),
  ]);
  const [grouping, setGrouping] = useState<Grouping>(hasData ? (program?.grouping ?? 'file') : 'none');
  const design = { keys, grouping, language };

  const open = (): void => {
    closeDialog();
    showView('viewTable');
    void startTable(design);
  };
  const actions = (
    <>
      <button className="button" onClick={() => void download(NEW_TABLE_NAME, { kind: 'newTable', design })}>
        {t('downloadXlsx')}
      </button>
      <button className="button primary" data-autofocus onClick={open}>
        {t('openInGrid')}
      </button>
    </>
  );
  return (
    <Dialog title={t('newTable')} onClose={closeDialog} actions={actions} isWide>
      {hasData && (
        <fieldset className="field-choices">
          <legend>{t('newRows')}</legend>
          {GROUPINGS.map((each) => (
            <label key={each} className="choice">
              <input type="radio" name="grouping" checked={each === grouping} onChange={() => setGrouping(each)} />
              {t(`${each}Rows`)}
            </label>
          ))}
        </fieldset>
      )}
      <p className="muted">{t('newTableHint')}</p>
      {bySection(fields).map(([section, own]) => (
        <fieldset key={section} className="field-choices">
          <legend>{t(section)}</legend>
          {own.map((field) => (
            <label key={field.key} className="choice" title={field.key}>
              <input
                type="checkbox"
                checked={keys.includes(field.key)}
                disabled={field.key === DATA_NAME}
                onChange={({ target }) =>
                  setKeys(target.checked ? [...keys, field.key] : keys.filter((key) => key !== field.key))
                }
              />
              <span>
                <FieldName field={field} />
              </span>
            </label>
          ))}
        </fieldset>
      ))}
    </Dialog>
  );
}
