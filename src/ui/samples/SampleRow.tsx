import { type ReactNode, useState } from 'react';
import { listSome } from '../../core/findings/finding';
import type { Rule } from '../../core/findings/fix';
import type { SampleLine } from '../../core/views/samples';
import { printable } from '../../i18n/format';
import { useText } from '../shared/language';
import { labelOfKey } from '../sheet/columns/column-edits';
import { applyRules } from '../sheet/editing/fixes';
import { jumpTo } from '../sheet/state/navigation';
import { registerSamplesOnce, requestEdit } from '../store/editing';
import { sampleIdIn } from './sample-id';

const MOST_OFFERED = 3;

export const linkRule = (name: string, id: string): Rule => ({ kind: 'link', sample: { name, id } });
export const renameRule = ({ name, meant = name }: SampleLine): Rule => ({
  kind: 'renameSample',
  from: name,
  to: meant,
});

function IdBox({ name }: { name: string }): ReactNode {
  const t = useText();
  const [typed, setTyped] = useState('');
  const change = (value: string): void => {
    const id = sampleIdIn(value);
    setTyped(id ? '' : value);
    if (id) void applyRules([linkRule(name, id)]);
  };
  return (
    <>
      <input
        type="text"
        className="input"
        aria-label={t('sampleIdFor', { name })}
        aria-invalid={typed !== ''}
        placeholder={t('pasteSampleId')}
        value={typed}
        onChange={({ target }) => change(target.value)}
      />
      {typed !== '' && <small className="error">{t('notASampleId')}</small>}
    </>
  );
}

function NewSampleActions({ line }: { line: SampleLine }): ReactNode {
  const t = useText();
  const { name, rows, known, meant } = line;
  return (
    <div className="inline wrapping">
      {meant !== undefined && (
        <button className="button small fix" onClick={() => void applyRules([renameRule(line)])}>
          {t('mergeInto', { name: meant })}
        </button>
      )}
      {known.slice(0, MOST_OFFERED).map((sample) => (
        <button
          key={sample.id}
          className="button small fix"
          title={[sample.id, sample.owner, sample.composition].filter(Boolean).join(' · ')}
          onClick={() => void applyRules([linkRule(name, sample.id)])}
        >
          {t('linkTo', { name: known.length > 1 ? `${sample.name} (${sample.id.slice(0, 8)})` : sample.name })}
        </button>
      ))}
      {rows.length > 1 && known.length === 0 && meant === undefined && (
        <button className="button small" title={t('registerOnceHint')} onClick={() => void registerSamplesOnce([name])}>
          {t('registerOnce')}
        </button>
      )}
      <IdBox name={name} />
    </div>
  );
}

export function SampleRow({ line }: { line: SampleLine }): ReactNode {
  const t = useText();
  const { kind, name, id, rows, waiting, registered, disagreements } = line;
  return (
    <tr>
      <th scope="row">
        <strong>{printable(name) || t(kind === 'inherited' ? 'formSample' : 'unnamedColumn')}</strong>
        {disagreements.map(({ key, values }) => (
          <small key={key} className="warning">
            {t('rowsDisagree', {
              field: labelOfKey(key) || key,
              values: values.map((value) => value || t('blank')).join(' / '),
            })}
          </small>
        ))}
      </th>
      <td>
        <span className={`badge ${kind}`} title={t(`${kind}Hint`)}>
          {t(kind)}
        </span>
      </td>
      <td>
        <button className="link" onClick={() => jumpTo({ row: rows[0] })}>
          {t('sampleRows', { count: rows.length, rows: listSome(rows, 3) })}
        </button>
        {waiting > 0 && <small className="muted">{t('rowsWaiting', { count: waiting })}</small>}
        {registered > 0 && <small className="muted">{t('rowsInRde', { count: registered })}</small>}
      </td>
      <td>
        <div className="inline wrapping">
          {kind === 'new' ? <NewSampleActions line={line} /> : <code className="muted">{id}</code>}
          {line.isDecided && (
            <button className="button small quiet" onClick={() => void requestEdit({ kind: 'forgetSample', name })}>
              {t(kind === 'new' ? 'registerEachRow' : 'unlink')}
            </button>
          )}
        </div>
      </td>
    </tr>
  );
}
