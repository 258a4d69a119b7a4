import { Download, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { finding } from '../../core/findings/finding';
import { type Field, presetOf } from '../../core/template/field';
import type { BaseInvoiceView } from '../../core/views/preview';
import { messageOf } from '../../i18n/findings';
import { FormGuideList } from '../output/FormGuideList';
import { FieldName } from '../shared/FieldName';
import { FormField } from '../shared/FormField';
import { IconButton } from '../shared/IconButton';
import { useLanguage, useText } from '../shared/language';
import { saveFile } from '../shared/save-file';
import { bySection, sectionOf } from '../shared/sections';
import { choicesOf } from '../sheet/editing/use-suggestions';
import { useBatch } from '../store/batch';
import type { Api } from '../store/bridge/connection';
import { commitEdit } from '../store/editing';
import { useWorkerQuery } from '../store/use-worker-query';
import { callWorker } from '../store/worker';

const askInvoice = (api: Api): Promise<BaseInvoiceView> => api.baseInvoice();

/** With no text, the field gets the file's value back. */
function setBaseText(key: string, typed?: string): void {
  const others = useBatch.getState().draft.baseTexts?.filter(([other]) => other !== key) ?? [];
  commitEdit([{ kind: 'base', texts: typed === undefined ? others : [...others, [key, typed]] }]);
}

function InvoiceField({ field, invoice }: { field: Field; invoice: BaseInvoiceView }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const { key, placeholder, isConstant, textareaRows } = field;
  const typed = useBatch((state) => state.draft.baseTexts?.find(([other]) => other === key)?.[1]);
  const isInTable = useBatch((state) => state.overview?.columns.some((column) => column.key === key));
  const value = typed ?? invoice.texts.get(key) ?? '';
  // A column that fills the field makes up for a missing value.
  const problems = invoice.problems.filter(
    ({ column, code }) => column === key && !(isInTable && code === 'base-incomplete'),
  );
  const fallback = presetOf(field);
  return (
    <FormField
      name={<FieldName field={field} />}
      value={value}
      choices={choicesOf(field)}
      isDate={field.format === 'date'}
      rows={textareaRows}
      isReadOnly={isConstant && value === fallback}
      placeholder={placeholder?.[language] || fallback}
      hint={isInTable ? t('tableOverrides') : undefined}
      problems={problems}
      onCommit={(next) => setBaseText(key, next)}
    >
      {invoice.editedKeys.includes(key) && (
        <IconButton icon={Undo2} label={t('restoreOriginal')} onClick={() => setBaseText(key)} />
      )}
    </FormField>
  );
}

export function InvoiceForm(): ReactNode {
  const t = useText();
  const fields = useBatch((state) => state.overview?.fields) ?? [];
  const invoice = useWorkerQuery(askInvoice);
  const language = useLanguage();
  const lacksConfig = invoice?.hasConfig === false;
  const save = async (): Promise<void> => saveFile('invoice.json', (await callWorker(askInvoice)).json);
  if (!invoice) return null;
  return (
    <>
      <div className="pane-bar callout-bar">
        <span className="spacer">{t('invoiceFromForm')}</span>
        <button className="button small" onClick={() => void save()}>
          <Download aria-hidden />
          {t('downloadNamed', { name: 'invoice.json' })}
        </button>
      </div>
      <div className="scroller form">
        <h2 className="visually-hidden">{t('viewInvoice')}</h2>
        <FormGuideList guide={invoice.guide} />
        {lacksConfig && <p className="muted">{messageOf(finding('config-assumed', {}), language)}</p>}
        {bySection(fields.filter(({ key }) => sectionOf(key) !== 'meta')).map(([section, own]) => (
          <fieldset key={section}>
            <legend>{t(section)}</legend>
            {own.map((field) => (
              <InvoiceField key={field.key} field={field} invoice={invoice} />
            ))}
          </fieldset>
        ))}
      </div>
    </>
  );
}
