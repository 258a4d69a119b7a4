import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { type ReactNode, useDeferredValue, useEffect, useMemo, useRef, useState } from 'react';
import type { Table } from '../../../core/table/table';
import { patternOf } from '../../../core/text/search';
import { IconButton } from '../../shared/IconButton';
import { isComposing, isEnter } from '../../shared/composing';
import { useText } from '../../shared/language';
import { toast } from '../../shared/toast';
import { useGridColumns } from '../state/columns';
import { select } from '../state/selection';
import { type Position, useSheet } from '../state/sheet';
import { findMatches, replaceAllIn, replaceIn } from './find';

const compare = (a: Position, b: Position): number => a.row - b.row || a.column - b.column;

export function FindBar({ table, requests }: { table: Table; requests: number }): ReactNode {
  const t = useText();
  const [query, setQuery] = useState('');
  const [replacement, setReplacement] = useState('');
  const [matchesCase, setMatchesCase] = useState(false);
  const [isWholeCell, setWholeCell] = useState(false);
  const order = useSheet((state) => state.order);
  const active = useSheet((state) => state.active);
  const columns = useGridColumns();
  const pattern = useMemo(
    () => (query ? patternOf({ query, matchesCase, isWholeCell }) : undefined),
    [query, matchesCase, isWholeCell],
  );
  const counted = useDeferredValue(pattern);
  const matches = useMemo(
    () => (counted ? findMatches(table, columns, order, counted) : []),
    [table, columns, order, counted],
  );
  const box = useRef<HTMLInputElement>(null);
  useEffect(() => {
    box.current?.focus();
    box.current?.select();
  }, [requests]);
  useEffect(() => {
    useSheet.setState({ pattern });
    return () => useSheet.setState({ pattern: undefined });
  }, [pattern]);

  const freshMatches = (): Position[] => (pattern ? findMatches(table, columns, order, pattern) : []);
  const step = (direction: 1 | -1): void => {
    const all = direction > 0 ? freshMatches() : freshMatches().reverse();
    const next = all.find((match) => compare(match, active) * direction > 0) ?? all[0];
    if (next) select(next, { takesFocus: false });
  };
  const replace = (how: typeof replaceIn, chosen: Position[]): void => {
    how(table, chosen, { query, matchesCase, isWholeCell }, replacement);
    // The button may be about to disable itself.
    if (document.activeElement instanceof HTMLButtonElement) box.current?.focus();
  };
  const replaceOne = (): void => {
    replace(
      replaceIn,
      freshMatches().filter((match) => compare(match, active) === 0),
    );
    step(1);
  };
  const replaceAll = (): void => {
    const all = freshMatches();
    replace(replaceAllIn, all);
    toast(t('replacedCells', { count: all.length }));
  };
  const close = (): void => {
    useSheet.setState({ findRequests: 0 });
    select(active);
  };

  const current = matches.findIndex((match) => compare(match, active) === 0) + 1;
  return (
    <div
      className="pane-bar find-bar"
      role="search"
      onKeyDown={(event) => event.key === 'Escape' && !isComposing(event) && close()}
    >
      <input
        ref={box}
        type="text"
        className="input"
        aria-label={t('find')}
        placeholder={t('find')}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={(event) => isEnter(event) && step(event.shiftKey ? -1 : 1)}
      />
      <input
        type="text"
        className="input"
        aria-label={t('replaceWith')}
        placeholder={t('replaceWith')}
        value={replacement}
        onChange={({ target }) => setReplacement(target.value)}
        onKeyDown={(event) => isEnter(event) && (event.ctrlKey || event.metaKey ? replaceAll() : replaceOne())}
      />
      <button className="button small" disabled={matches.length === 0} onClick={replaceOne}>
        {t('replace')}
      </button>
      <button className="button small" disabled={matches.length === 0} onClick={replaceAll}>
        {t('replaceAll')}
      </button>
      <button className="button small quiet" aria-pressed={matchesCase} onClick={() => setMatchesCase(!matchesCase)}>
        {t('matchCase')}
      </button>
      <button className="button small quiet" aria-pressed={isWholeCell} onClick={() => setWholeCell(!isWholeCell)}>
        {t('wholeCell')}
      </button>
      <span className="muted spacer clip" aria-live="polite">
        {query && t(current > 0 ? 'matchOf' : 'matches', { current, count: matches.length })}
      </span>
      <IconButton icon={ChevronUp} label={t('previousMatch')} onClick={() => step(-1)} />
      <IconButton icon={ChevronDown} label={t('nextMatch')} onClick={() => step(1)} />
      <IconButton icon={X} label={t('close')} onClick={close} />
    </div>
  );
}
