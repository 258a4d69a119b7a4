import { Eraser, Pencil } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { type Finding, toneOf } from '../../../core/findings/finding';
import { cellText, givenRow, originalText, type Row } from '../../../core/table/table';
import type { RowView } from '../../../core/views/preview';
import { messageOf } from '../../../i18n/findings';
import { Anchored } from '../../shared/Anchored';
import { SeverityIcon } from '../../shared/SeverityIcon';
import { useLanguage, useText } from '../../shared/language';
import type { GridColumn } from '../state/columns';
import './cell-tip.css';

export const CELL_TIP_ID = 'cell-tip';
const REST_MS = 150;

/** What there is to say about a cell. */
export interface CellFacts {
  findings: Finding[];
  /** The base invoice's value that the new-sample rule clears here. */
  lost?: string;
  /** Its text before it was edited. */
  original?: string;
}

export function cellFacts(row: Row | undefined, view: RowView | undefined, { slot, key, lost }: GridColumn): CellFacts {
  const isEdited = row && slot !== undefined && cellText(givenRow(row), slot) !== originalText(row, slot);
  return {
    findings: slot === undefined ? [] : (view?.findings.filter((item) => item.slot === slot) ?? []),
    lost: view?.cleared.includes(key) ? lost : undefined,
    original: isEdited ? originalText(row, slot) : undefined,
  };
}

export const hasFacts = ({ findings, lost, original }: CellFacts): boolean =>
  findings.length > 0 || lost !== undefined || original !== undefined;

function Facts({ findings, lost, original }: CellFacts): ReactNode {
  const t = useText();
  const language = useLanguage();
  return (
    <>
      {findings.map((item, at) => (
        <p key={at}>
          <SeverityIcon tone={toneOf(item)} />
          {messageOf(item, language)}
        </p>
      ))}
      {lost !== undefined && (
        <p>
          <Eraser className="tone-icon cleared" aria-hidden />
          {t('clearedTip', { value: lost })}
        </p>
      )}
      {original !== undefined && (
        <p>
          <Pencil className="tone-icon row" aria-hidden />
          {t(original ? 'originalTip' : 'originalBlankTip', { value: original })}
        </p>
      )}
      {findings.some(({ fixes }) => fixes?.length) && <p className="muted">{t('fixTip')}</p>}
    </>
  );
}

/** It shows once the user rests on the cell, so passing over many draws none. A screen reader has its text at once. */
export function CellTip({ anchor, ...facts }: { anchor: Element } & CellFacts): ReactNode {
  const [restedOn, setRestedOn] = useState<Element>();
  useEffect(() => {
    const timer = setTimeout(() => setRestedOn(anchor), REST_MS);
    return () => clearTimeout(timer);
  }, [anchor]);
  if (restedOn !== anchor)
    return (
      <div id={CELL_TIP_ID} hidden>
        <Facts {...facts} />
      </div>
    );
  return (
    <Anchored isAside anchor={anchor} id={CELL_TIP_ID} role="tooltip" className="cell-tip popover">
      <Facts {...facts} />
    </Anchored>
  );
}
