import { Sheet } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { listSome } from '../../core/findings/finding';
import type { LikeSheet } from '../../core/table/table-facts';
import { Banner } from '../shared/Banner';
import { useText } from '../shared/language';
import { useRemembered } from '../shared/remembered';
import { type BatchState, rowsToUpload, useBatch } from '../store/batch';
import { rereadTable } from '../store/files';
import { useSession } from '../store/session';
import { uploadsJustSaved } from '../store/uploads';

const MOST_REMEMBERED = 1000;

function hasAllGoneUp(state: BatchState): boolean {
  const { leftOut = 0, saved = 0 } = state.overview?.past ?? {};
  return !state.isLoading && leftOut + saved > 0 && rowsToUpload(state) === 0;
}

/** Names the log's other sheets, but for those whose very rows have all gone up from here, or that the user has dismissed. */
export function OtherSheets(): ReactNode {
  const t = useText();
  const origin = useBatch((state) => state.draft.table?.origin);
  const file = useBatch((state) => state.files.find(({ role }) => role === 'table'));
  const isFinished = useBatch(hasAllGoneUp);
  const [remembered = '', remember] = useRemembered('finished-sheets');
  const outcomes = useSession((state) => state.uploadFacts.outcomes);

  // A mark is a sheet's print and the IDs of the uploads that finished it. It lapses when one of those fails.
  const marks = remembered
    .split(' ')
    .map((mark) => mark.split('/'))
    .filter(([, ...ids]) => ids.every((id) => outcomes[id] !== 'failed'));
  const open = origin?.facts.likeSheets?.filter(({ print }) => !marks.some(([marked]) => marked === print)) ?? [];
  const finish = (sheets: LikeSheet[], uploadIds: string[] = []): void => {
    const all = [...sheets.map(({ print }) => [print, ...uploadIds]), ...marks].slice(0, MOST_REMEMBERED);
    remember(all.map((mark) => mark.join('/')).join(' '));
  };
  const own = open.find(({ name }) => name === origin?.sheet);
  useEffect(() => {
    if (!own || !isFinished) return;
    const uploadIds = uploadsJustSaved().map(({ id }) => id);
    finish([own], uploadIds);
  });

  const others = open.filter((each) => each !== own);
  const names = others.map(({ name }) => name);
  const [sheet] = names;
  if (!file || sheet === undefined) return null;
  return (
    <Banner
      icon={Sheet}
      text={t('otherSheetsOpen', { count: names.length, names: listSome(names, 3) })}
      onDismiss={() => finish(others)}
    >
      <button className="button small" onClick={() => void rereadTable(file, { sheet })}>
        {t('openSheet', { sheet })}
      </button>
    </Banner>
  );
}
