import { Download, FileArchive, FileSpreadsheet, type LucideIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { countProblems, verdictOf } from '../../core/batch/verdict';
import { CATALOGUE } from '../../core/findings/catalogue';
import type { UploadPlan } from '../../core/output/upload-files';
import { isTableFormat, TABLE_FORMATS, type TableFormat, uploadName } from '../../core/table/table';
import type { Overview } from '../../core/views/preview';
import { messageOf, placeOf } from '../../i18n/findings';
import { verdictText } from '../../i18n/verdict';
import { Dialog } from '../shared/Dialog';
import { SeverityIcon } from '../shared/SeverityIcon';
import { isTableEdited, useBatch } from '../store/batch';
import type { Api } from '../store/connection';
import { useLanguage, useText } from '../store/settings';
import { useWorkerQuery } from '../store/use-worker-query';
import { Progress } from './Progress';
import { closeOutputDialog, download } from './download';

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
  const name = uploadName(origin?.name ?? '', format);
  const verdict = verdictOf(overview, isEdited);
  const { tiles, validTiles } = overview;
  const { headline, detail, advice } = verdictText(verdict, overview, language);
  const tableNote = verdict !== 'ready' ? 'tableCleaned' : advice ? 'tableSafer' : 'tableUnchanged';

  return (
    <Dialog title={t('uploadFiles')} onClose={closeOutputDialog} isWide>
      {verdict === 'problems' && (
        <p className="callout error">
          <SeverityIcon tone="error" />
          {t('uploadHasProblems', { count: countProblems(overview) })}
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
      <p>{t('uploadIntro')}</p>
      {plan && (
        <ul className="upload-list">
          <UploadFile
            icon={FileSpreadsheet}
            name={name}
            note={t(tableNote)}
            onDownload={() => download(name, { kind: 'uploadTable', format, validOnly: isValidOnly })}
          >
            <select
              className="input"
              aria-label={t('format')}
              value={format}
              onChange={({ target }) => isTableFormat(target.value) && setFormat(target.value)}
            >
              {TABLE_FORMATS.map((each) => (
                <option key={each}>{each}</option>
              ))}
            </select>
          </UploadFile>
          {plan.zips.map(({ name: zipName, isNew, bytes }, index) => (
            <UploadFile
              key={index}
              icon={FileArchive}
              name={zipName}
              note={t(isNew ? 'zipRewritten' : 'zipUnchanged')}
              onDownload={isNew ? () => download(zipName, { kind: 'uploadZip', index }, bytes) : undefined}
            />
          ))}
        </ul>
      )}
      <Progress />
      {validTiles > 0 && validTiles < tiles && (
        <label className="choice">
          <input type="checkbox" checked={isValidOnly} onChange={({ target }) => setValidOnly(target.checked)} />
          {t('leaveOutInvalid', { count: tiles - validTiles })}
        </label>
      )}
      {plan?.formulaCell !== undefined && (
        <p className={format === 'xlsx' ? 'callout note' : 'callout warning'}>
          <SeverityIcon tone={format === 'xlsx' ? 'note' : 'warning'} />
          {t(format === 'xlsx' ? 'formulaSafe' : 'formulaRisk', { value: plan.formulaCell })}
        </p>
      )}
      <Repairs groups={overview.groups} />
    </Dialog>
  );
}
