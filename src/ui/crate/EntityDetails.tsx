import { type ReactNode, useCallback } from 'react';
import type { EntityName } from '../../core/crate/browse';
import { toneOf } from '../../core/findings/finding';
import { messageOf } from '../../i18n/findings';
import { printable } from '../../i18n/format';
import { SeverityIcon } from '../shared/SeverityIcon';
import { useLanguage, useText } from '../shared/language';
import type { Api } from '../store/bridge/connection';
import { useSession } from '../store/session';
import { useWorkerQuery } from '../store/use-worker-query';
import { kindOf } from './EntityList';

export function EntityDetails({ at, onShow }: { at: number; onShow: (at: number) => void }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const entity = useWorkerQuery(useCallback((api: Api) => api.entity(at), [at]));
  const findings =
    useSession((state) => state.crate.report?.findings)?.filter(({ entityAt }) => entityAt === entity?.at) ?? [];
  if (!entity) return <div className="pane" />;

  const absent = new Set(
    findings.flatMap(({ property = '' }) => (entity.properties.some(({ name }) => name === property) ? [] : property)),
  );
  const properties = [...entity.properties, ...[...absent].map((name) => ({ name, values: [], more: 0 }))];
  const linkTo = (target: EntityName, key: number): ReactNode => (
    <button key={key} className="entity-link" onClick={() => onShow(target.at)}>
      {printable(target.id)} <small className="muted">{kindOf(target)}</small>
    </button>
  );
  return (
    <section className="pane" aria-label={t('entity')}>
      <div className="pane-bar">
        <h2 className="clip">{printable(entity.id)}</h2>
        <span className="badge linked">{kindOf(entity)}</span>
      </div>
      <div className="scroller" tabIndex={0}>
        <table className="data-table entity-properties">
          <tbody>
            {properties.map(({ name, values, more }) => (
              <tr key={name}>
                <th scope="row">
                  <code>{name}</code>
                </th>
                <td>
                  {values.map(({ text: value, targets }, place) => (
                    <div key={place}>{targets.length > 0 ? targets.map(linkTo) : value}</div>
                  ))}
                  {more > 0 && <div className="muted">{t('andMore', { count: more })}</div>}
                  {findings
                    .filter(({ property }) => property === name)
                    .map((item, place) => (
                      <p key={place} className={`callout ${toneOf(item)}`}>
                        <SeverityIcon tone={toneOf(item)} />
                        {messageOf(item, language)}
                      </p>
                    ))}
                </td>
              </tr>
            ))}
          </tbody>
          {entity.linkedFrom.length > 0 && (
            <tbody>
              <tr>
                <th scope="rowgroup" colSpan={2}>
                  {t('linkedFrom')}
                </th>
              </tr>
              {entity.linkedFrom.map((source, place) => (
                <tr key={place}>
                  <th scope="row">
                    <code>{source.property}</code>
                  </th>
                  <td>{linkTo(source, place)}</td>
                </tr>
              ))}
            </tbody>
          )}
        </table>
      </div>
    </section>
  );
}
