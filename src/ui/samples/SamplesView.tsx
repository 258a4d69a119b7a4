import { type ReactNode, useState } from 'react';
import { fold } from '../../core/text/similar';
import type { SampleLine } from '../../core/views/samples';
import { SearchBox } from '../shared/SearchBox';
import { useText } from '../shared/language';
import { applyRules } from '../sheet/editing/fixes';
import type { Api } from '../store/bridge/connection';
import { registerSamplesOnce } from '../store/editing';
import { useWorkerQuery } from '../store/use-worker-query';
import { linkRule, renameRule, SampleRow } from './SampleRow';
import './samples.css';

const MOST_LISTED = 200;

const askSamples = (api: Api): Promise<SampleLine[]> => api.samples();

export function SamplesView(): ReactNode {
  const t = useText();
  const lines = useWorkerQuery(askSamples);
  const [query, setQuery] = useState('');
  if (!lines) return null;
  if (lines.length === 0) return <p className="placeholder">{t('noSamples')}</p>;
  const shown = lines.filter(({ name, id = '' }) => fold(`${name} ${id}`).includes(fold(query)));
  const slips = lines.filter(({ meant }) => meant !== undefined);
  const linkable = lines.filter(({ name, known }) => known.length === 1 && known[0]?.name === name);
  const repeated = lines.filter(
    ({ kind, rows, known, meant }) => kind === 'new' && rows.length > 1 && known.length === 0 && meant === undefined,
  );
  return (
    <>
      <div className="pane-bar">
        <SearchBox label="filterFiles" value={query} onChange={setQuery} />
        <span className="muted spacer clip">{t('sampleCount', { count: lines.length })}</span>
        {slips.length > 0 && (
          <button className="button small primary" onClick={() => void applyRules(slips.map(renameRule))}>
            {t('mergeAlike', { count: slips.length })}
          </button>
        )}
        {linkable.length > 0 && (
          <button
            className="button small primary"
            onClick={() =>
              void applyRules(linkable.flatMap(({ known }) => known.map(({ name, id }) => linkRule(name, id))))
            }
          >
            {t('linkKnown', { count: linkable.length })}
          </button>
        )}
        {repeated.length > 0 && (
          <button className="button small" onClick={() => void registerSamplesOnce(repeated.map(({ name }) => name))}>
            {t('registerEachOnce')}
          </button>
        )}
      </div>
      <div className="scroller" tabIndex={0}>
        <table className="data-table samples">
          <thead>
            <tr>
              {(['sample', 'sampleKind', 'row', 'sampleId'] as const).map((name) => (
                <th key={name} scope="col">
                  {t(name)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.slice(0, MOST_LISTED).map((line) => (
              <SampleRow key={`${line.kind} ${line.id ?? line.name}`} line={line} />
            ))}
          </tbody>
        </table>
        {shown.length > MOST_LISTED && (
          <p className="muted">{t('narrowEntities', { count: shown.length - MOST_LISTED })}</p>
        )}
        {repeated.length > 0 && <p className="muted">{t('registerOnceHint')}</p>}
      </div>
    </>
  );
}
