import { CircleHelp, Database, GitMerge, History } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { baseName } from '../../core/files/input-file';
import { mergeReportText, setupReportText } from '../../i18n/steps';
import { Banner } from '../shared/Banner';
import { useLanguage, useText } from '../shared/language';
import { declineSetups, dismissFollowed, dismissTableQuestion, useBatch } from '../store/batch';
import { undo } from '../store/editing';
import { chooseRole, startFromSetup } from '../store/files';
import { useSession } from '../store/session';
import { offeredSetup } from '../store/setups';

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
  const setups = useSession((state) => state.setups);
  const isNeeded = useBatch((state) => state.overview?.missing.includes('schema') && !offeredSetup(setups, state));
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

function SetupOffer(): ReactNode {
  const t = useText();
  const setups = useSession((state) => state.setups);
  const setup = useBatch((state) => offeredSetup(setups, state));
  if (!setup) return null;
  return (
    <Banner icon={History} text={t('setupFits', { name: setup.name })} onDismiss={declineSetups}>
      <button className="button small primary" onClick={() => void startFromSetup(setup)}>
        {t('useSetup')}
      </button>
    </Banner>
  );
}

/** What a newer copy or a setup did to the table, for as long as that stands. */
function Followed(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const followed = useBatch((state) => state.followed);
  const done = useBatch((state) => state.done);
  if (!followed || (followed.step && !done.includes(followed.step))) return null;
  const { merge, setup, resumed, step } = followed;
  const sentences = [
    merge && mergeReportText(merge, language),
    setup && setupReportText(setup, language),
    resumed > 0 && t('rowsResumed', { count: resumed }),
  ];
  return (
    <Banner icon={merge ? GitMerge : History} text={sentences.filter(Boolean).join(' / ')} onDismiss={dismissFollowed}>
      {step && done.at(-1) === step && (
        <button className="button small" onClick={() => undo()}>
          {t('undoThis')}
        </button>
      )}
    </Banner>
  );
}

export function Offers(): ReactNode {
  return (
    <>
      <TableQuestion />
      <TemplateHint />
      <SetupOffer />
      <Followed />
    </>
  );
}
