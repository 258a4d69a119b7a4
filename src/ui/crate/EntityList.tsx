import { type ReactNode, useCallback, useState } from 'react';
import type { EntityName } from '../../core/crate/browse';
import { severityOf, worstTone } from '../../core/findings/finding';
import { printable } from '../../i18n/format';
import { SearchBox } from '../shared/SearchBox';
import { SeverityIcon } from '../shared/SeverityIcon';
import { useText } from '../shared/language';
import type { Api } from '../store/bridge/connection';
import { useSession } from '../store/session';
import { useWorkerQuery } from '../store/use-worker-query';

interface Props {
  shown: number;
  chosen: number[];
  onShow: (at: number) => void;
  onChoose: (chosen: number[]) => void;
}

export const kindOf = ({ schema, types }: EntityName): string => (schema ? `${schema}.` : '') + types.join(', ');

export function EntityList({ shown, chosen, onShow, onChoose }: Props): ReactNode {
  const t = useText();
  const [query, setQuery] = useState('');
  const findings = useSession((state) => state.crate.report?.findings) ?? [];
  const askEntities = useCallback((api: Api) => api.findEntities(query), [query]);
  const { found = [], count = 0 } = useWorkerQuery(askEntities) ?? {};
  return (
    <section className="pane" aria-label={t('entities')}>
      <div className="pane-bar">
        <SearchBox label="filterEntities" value={query} onChange={setQuery} />
        <span className="muted">{t('count', { count })}</span>
      </div>
      <ul className="scroller entity-list">
        {found.map((entity) => {
          const { at, id } = entity;
          const tone = worstTone(findings.filter((item) => item.entityAt === at && severityOf(item) !== 'note'));
          return (
            <li key={at} aria-current={at === shown}>
              <input
                type="checkbox"
                aria-label={t('chooseEntity', { name: `${id} (${kindOf(entity)})` })}
                checked={chosen.includes(at)}
                onChange={({ target }) =>
                  onChoose(target.checked ? [...chosen, at] : chosen.filter((other) => other !== at))
                }
              />
              <button className="spacer" title={id} onClick={() => onShow(at)}>
                <span className="clip">{printable(id)}</span> <small className="muted clip">{kindOf(entity)}</small>
              </button>
              {tone && <SeverityIcon tone={tone} />}
            </li>
          );
        })}
        {count > found.length && <li className="muted">{t('narrowEntities', { count: count - found.length })}</li>}
      </ul>
    </section>
  );
}
