import { Download, FileArchive, FileSpreadsheet, type LucideIcon } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { countProblems, verdictOf } from '../../core/batch/verdict';
import { baseName, type Role } from '../../core/files/input-file';
import { CATALOGUE } from '../../core/findings/catalogue';
import type { UploadPlan } from '../../core/output/upload-files';
import { isTableFormat, TABLE_FORMATS, type TableFormat } from '../../core/table/table';
import type { Overview } from '../../core/views/preview';
import { messageOf, placeOf } from '../../i18n/findings';
import { verdictText } from '../../i18n/verdict';
import { Dialog } from '../shared/Dialog';
import { SeverityIcon } from '../shared/SeverityIcon';
import { useLanguage, useText } from '../shared/language';
import { isTableEdited, useBatch } from '../store/batch';
import type { Api } from '../store/bridge/connection';
import { isOnDisk } from '../store/originals';
import { cleanedName, download } from '../store/output';
import { closeDialog } from '../store/session';
import { useWorkerQuery } from '../store/use-worker-query';
import { FormGuideList } from './FormGuideList';
import { Progress } from './Progress';
import { UploadSummaryView } from './UploadSummaryView';

const askPlan = (api: Api): Promise<UploadPlan> => api.planUpload();

interface FileProps {
  icon: LucideIcon;
  name: string;
  note: string;
  onDownload?: () => Promise<void>;
  children?: ReactNode;
}

function UploadFile({ icon: Icon, name, note, onDownload, children }: FileProps): ReactNode {
  const t = useText();
  return (
    <li>
      <Icon aria-hidden />
      <div className="spacer">
        <strong>{name}</strong>
        <p className="muted">{note}</p>
      </div>
      {children}
      {onDownload && (
        <button className="button primary" aria-label={t('downloadNamed', { name })} onClick={() => void onDownload()}>
          <Download aria-hidden />
          {t('download')}
        </button>
      )}
    </li>
  );
}

function Repairs({ groups }: Pick<Overview, 'groups'>): ReactNode {
  const t = useText();
  const language = useLanguage();
  const repairs = groups.filter(({ first }) => CATALOGUE[first.code].repaired);
  if (repairs.length === 0) return null;
  return (
    <section className="stack">
      <h3>{t('repairs')}</h3>
      <ul className="repairs">
        {repairs.map(({ id, first, count }) => (
          <li key={id}>
            <SeverityIcon tone="repaired" isDecoration />
            <div>
              <p className="muted">
                {placeOf(first, language)} {count > 1 && t('andMoreCells', { count: count - 1 })}
              </p>
              {messageOf(first, language)}
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function UploadDialog({ overview }: { overview: Overview }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const plan = useWorkerQuery(askPlan);
  const origin = useBatch((state) => state.draft.table?.origin);
  const isEdited = useBatch(isTableEdited);
  const [chosenFormat, setFormat] = useState<TableFormat>();
  const [isValidOnly, setValidOnly] = useState(false);
  const format = chosenFormat ?? plan?.format ?? 'xlsx';
  const name = cleanedName(format, isValidOnly);
  const files = useBatch((state) => state.files);
  const hasChanged = useBatch((state) => state.changed.length > 0);
  const isOwnAtHand = (role: Role, own?: string): boolean =>
    files.some((file) => file.role === role && baseName(file.path) === own && isOnDisk(file));
  const verdict = verdictOf(overview, isEdited);
  const { tiles, validTiles, past } = overview;
  const { headline, detail, advice } = verdictText(verdict, overview, language);
  // The rows that are left out take all the errors with them.
  const problems = countProblems(overview) - (isValidOnly ? overview.counts.error : 0);
  const tableNote =
    verdict !== 'ready'
      ? 'tableCleaned'
      : advice
        ? 'tableSafer'
        : isOwnAtHand('table', origin?.name)
          ? 'tableUnchanged'
          : 'checkedCopy';
  useEffect(() => {
    // An answer may leave nothing to upload, which the verdict then says.
    if (hasChanged || tiles === 0) closeDialog();
  }, [hasChanged, tiles]);

  return (
    <Dialog
      title={past.stage ? t('uploadOfTwo', { number: past.stage }) : t('uploadFiles')}
      onClose={closeDialog}
      isWide
    >
      {problems > 0 && (
        <p className="callout error">
          <SeverityIcon tone="error" />
          {t('uploadHasProblems', { count: problems })}
        </p>
      )}
      {verdict === 'partlyChecked' && (
        <p className="callout warning">
          <SeverityIcon tone="warning" />
          {headline} ({detail})
        </p>
      )}
      {advice && (
        <p className="callout note">
          <SeverityIcon tone="note" />
          {advice}
        </p>
      )}
      <UploadSummaryView overview={overview} isValidOnly={isValidOnly} />
      <p>{t('uploadIntro')}</p>
      {plan && tiles > 0 && (
        <ul className="upload-list">
          <UploadFile
            icon={FileSpreadsheet}
            name={name}
            note={[t(tableNote), origin?.sheet !== undefined && t('workbookLeavesOut')].filter(Boolean).join(' ')}
            onDownload={() => download(name, { kind: 'uploadTable', format, validOnly: isValidOnly })}
          >
            <select
              className="input"
              aria-label={t('format')}
              value={format}
              onChange={({ target }) => isTableFormat(target.value) && setFormat(target.value)}
            >
              {TABLE_FORMATS.map((each) => (
                <option key={each} disabled={each === 'xlsx' && plan.unfitCell !== undefined}>
                  {each}
                </option>
              ))}
            </select>
          </UploadFile>
          {plan.zips.map(({ name: zipName, isNew, bytes }, index) => (
            <UploadFile
              key={index}
              icon={FileArchive}
              name={zipName}
              note={t(isNew ? 'zipRewritten' : isOwnAtHand('zip', zipName) ? 'zipUnchanged' : 'checkedCopy')}
              onDownload={
                isNew || !isOwnAtHand('zip', zipName)
                  ? () => download(zipName, { kind: 'uploadZip', index, validOnly: isValidOnly }, bytes)
                  : undefined
              }
            />
          ))}
        </ul>
      )}
      <Progress />
      {past.saved > 0 && (
        <p className="callout note">
          <SeverityIcon tone="note" />
          {t('uploadOnceThenDrop')}
        </p>
      )}
      {validTiles > 0 && validTiles < tiles && (
        <label className="choice">
          <input type="checkbox" checked={isValidOnly} onChange={({ target }) => setValidOnly(target.checked)} />
          {t('leaveOutInvalid', { count: tiles - validTiles })}
        </label>
      )}
      {plan?.unfitCell && (
        <p className="callout note">
          <SeverityIcon tone="note" />
          {t('unfitCell', plan.unfitCell)}
        </p>
      )}
      {plan?.formulaCell !== undefined && (
        <p className={format === 'xlsx' ? 'callout note' : 'callout warning'}>
          <SeverityIcon tone={format === 'xlsx' ? 'note' : 'warning'} />
          {t(format === 'xlsx' ? 'formulaSafe' : 'formulaRisk', { value: plan.formulaCell })}
        </p>
      )}
      <FormGuideList />
      <Repairs groups={overview.groups} />
    </Dialog>
  );
}
