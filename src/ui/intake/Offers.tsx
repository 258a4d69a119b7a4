import { CircleHelp, Database, GitMerge, History } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { baseName } from '../../core/files/input-file';
import { formatTime } from '../../i18n/format';
import { followedText } from '../../i18n/steps';
import { Banner } from '../shared/Banner';
import { useLanguage, useText } from '../shared/language';
import { dismissFollowed, dismissTableQuestion, useBatch } from '../store/batch';
import { undo } from '../store/editing';
import { chooseRole } from '../store/files';
import { OtherSheets } from './OtherSheets';

function TableQuestion(): ReactNode {
  const t = useText();
  const candidates = useBatch((state) => state.mayBeTable);
  const tableName = useBatch((state) => state.draft.table?.origin.name);
  const areRivals = useBatch((state) => state.notices.some(({ code }) => code === 'two-tables'));
  if (candidates.length === 0) return null;
  return (
    <Banner
      icon={CircleHelp}
      text={t(areRivals ? 'whichOfTables' : tableName === undefined ? 'whichTable' : 'takenForData')}
      onDismiss={dismissTableQuestion}
    >
      {candidates.map((file) => (
        <button key={file.id} className="button small" title={file.path} onClick={() => void chooseRole(file, 'table')}>
          {t('useAsTable', { name: baseName(file.path) })}
        </button>
      ))}
    </Banner>
  );
}

function TemplateHint(): ReactNode {
  const t = useText();
  const isNeeded = useBatch((state) => state.overview?.missing.includes('schema'));
  const [isDismissed, setDismissed] = useState(false);
  if (!isNeeded || isDismissed) return null;
  return (
    <Banner
      icon={Database}
      text={`${t('noTemplateYet')} ${t('howToGetTemplate')}`}
      onDismiss={() => setDismissed(true)}
    />
  );
}

/** What the last drop did to the table, until the next drop or edit. */
function LastDrop(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const followed = useBatch((state) => state.followed);
  const continued = useBatch((state) => state.continued);
  const leftBehind = useBatch((state) => state.leftBehind);
  const sentences = [
    continued && t('continuedFrom', { name: continued.title, time: formatTime(continued.savedAt, language) }),
    followed && followedText(followed, language),
    leftBehind && t('rowsLeftBehind', leftBehind),
  ].filter(Boolean);
  if (sentences.length === 0) return null;
  return (
    <Banner
      icon={continued || !followed?.merge ? History : GitMerge}
      text={sentences.join(' ')}
      onDismiss={dismissFollowed}
    >
      {continued ? (
        <button className="button small" onClick={() => void continued.startAfresh()}>
          {t('startAfresh')}
        </button>
      ) : (
        followed?.step && (
          <button className="button small" onClick={() => undo()}>
            {t('undoThis')}
          </button>
        )
      )}
    </Banner>
  );
}

export function Offers(): ReactNode {
  return (
    <>
      <TableQuestion />
      <TemplateHint />
      <OtherSheets />
      <LastDrop />
    </>
  );
}
