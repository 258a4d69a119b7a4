import type { ReactNode } from 'react';
import type { Finding } from '../../core/findings/finding';
import { messageOf, placeOf, positionOf } from '../../i18n/findings';
import { SourceExcerpt } from '../shared/SourceExcerpt';
import { useLanguage, useText } from '../shared/language';
import { applyFix, fixLabel } from '../sheet/editing/fixes';
import { labelOfKey } from '../sheet/columns/column-edits';
import { columnName, selectColumns } from '../sheet/state/columns';
import { isInGrid, jumpTo } from '../sheet/state/navigation';
import { useBatch } from '../store/batch';

function FixButtons({ item }: { item: Finding }): ReactNode {
  const t = useText();
  return item.fixes?.map((fix, at) => (
    <button key={at} className="button small fix" title={fixLabel(fix, t)} onClick={() => void applyFix(item, fix)}>
      <span className="clip">{fixLabel(fix, t)}</span>
    </button>
  ));
}

/** One finding: where it is, what is wrong, and its fixes. */
export function FindingLine({ item, children }: { item: Finding; children?: ReactNode }): ReactNode {
  const language = useLanguage();
  const column = useBatch(selectColumns).find(({ slot }) => slot !== undefined && slot === item.slot);
  const place = isInGrid(item)
    ? [column ? columnName(column, language) : item.column, positionOf(item, language)].filter(Boolean).join(' · ')
    : (!item.source && labelOfKey(item.column ?? '')) || placeOf(item, language);
  const words = (
    <>
      {place && <strong>{place}</strong>} {messageOf(item, language)}
      {item.source && <SourceExcerpt source={item.source} />}
    </>
  );
  return (
    <div className="finding">
      {isInGrid(item) ? (
        <button className="finding-text" title={messageOf(item, language)} onClick={() => jumpTo(item)}>
          {words}
        </button>
      ) : (
        <div className="finding-text" tabIndex={-1} title={messageOf(item, language)}>
          {words}
        </div>
      )}
      <div className="finding-actions">
        <div>
          <FixButtons item={item} />
        </div>
        <div>{children}</div>
      </div>
    </div>
  );
}
