import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { countProblems, verdictOf } from '../../core/batch/verdict';
import { isRepaired } from '../../core/findings/finding';
import type { TableFormat } from '../../core/table/table';
import type { Overview } from '../../core/views/preview';
import type { UploadView } from '../../core/views/upload-view';
import { messageOf, placeOf } from '../../i18n/findings';
import { verdictText } from '../../i18n/verdict';
import { Callout } from '../shared/Callout';
import { Dialog } from '../shared/Dialog';
import { SeverityIcon } from '../shared/SeverityIcon';
import { useLanguage, useText } from '../shared/language';
import { isTableEdited, useBatch } from '../store/batch';
import type { Api } from '../store/bridge/connection';
import { closeDialog } from '../store/session';
import { useWorkerQuery } from '../store/use-worker-query';
import { FormGuideList } from './FormGuideList';
import { Progress } from './Progress';
import { UploadFiles } from './UploadFiles';
import { UploadSteps } from './UploadSteps';
import { UploadSummaryView } from './UploadSummaryView';

function Repairs({ groups }: Pick<Overview, 'groups'>): ReactNode {
  const t = useText();
  const language = useLanguage();
  const repairs = groups.filter(({ first }) => isRepaired(first));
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

function FormatNotes({
  upload: { unfitCell, formulaCell },
  format,
}: {
  upload: UploadView;
  format: TableFormat;
}): ReactNode {
  const t = useText();
  const isSafe = format === 'xlsx';
  return (
    <>
      {unfitCell && <Callout tone="note">{t('unfitCell', unfitCell)}</Callout>}
      {formulaCell !== undefined && (
        <Callout tone={isSafe ? 'note' : 'warning'}>
          {t(isSafe ? 'formulaSafe' : 'formulaRisk', { value: formulaCell })}
        </Callout>
      )}
    </>
  );
}

export function UploadDialog({ overview }: { overview: Overview }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const isEdited = useBatch(isTableEdited);
  const hasChanged = useBatch((state) => state.changed.length > 0);
  const [chosenFormat, setFormat] = useState<TableFormat>();
  const [isValidOnly, setValidOnly] = useState(false);
  const [chosenUpload, setUpload] = useState<number>();
  const upload = useWorkerQuery(
    useCallback(
      (api: Api) => api.upload({ format: chosenFormat, validOnly: isValidOnly }, chosenUpload),
      [chosenFormat, isValidOnly, chosenUpload],
    ),
  );
  // Saving its first file must not move the dialog on to the next upload.
  if (upload && chosenUpload === undefined) setUpload(upload.at);

  const verdict = verdictOf(overview, isEdited);
  const { tiles, validTiles, past } = overview;
  const { headline, detail, advice } = verdictText(verdict, overview, language);
  // The rows that are left out take all the errors with them.
  const problems = countProblems(overview) - (isValidOnly ? overview.counts.error : 0);
  useEffect(() => {
    // An answer may leave nothing to upload, which the verdict then says.
    if (hasChanged || tiles === 0) closeDialog();
  }, [hasChanged, tiles]);
  if (!upload) return null;

  const format = chosenFormat ?? upload.format;
  const count = upload.areSaved.length;
  const place = count > 1 ? { number: upload.at + 1, count } : past.stage && { number: past.stage, count: 2 };
  const next = upload.at + 1 < count && (
    <button
      className={upload.areSaved[upload.at] ? 'button primary' : 'button'}
      onClick={() => setUpload(upload.at + 1)}
    >
      {t('nextUpload', { number: upload.at + 2 })}
    </button>
  );
  return (
    <Dialog
      title={place ? t('uploadOfSeveral', place) : t('uploadFiles')}
      onClose={closeDialog}
      actions={next || undefined}
      isWide
    >
      {problems > 0 && <Callout tone="error">{t('uploadHasProblems', { count: problems })}</Callout>}
      {verdict === 'partlyChecked' && (
        <Callout tone="warning">
          {headline} ({detail})
        </Callout>
      )}
      {advice && <Callout tone="note">{advice}</Callout>}

      {count > 1 && <UploadSteps upload={upload} onChoose={setUpload} />}
      <UploadSummaryView overview={overview} summary={upload.summary} />
      <p>{t('uploadIntro')}</p>
      <UploadFiles
        upload={upload}
        format={format}
        isValidOnly={isValidOnly}
        ownTable={verdict === 'ready' ? { isOnlySafer: advice !== '' } : undefined}
        onFormat={setFormat}
      />
      <Progress />
      {upload.areSaved[upload.at] && <Callout tone="note">{t('uploadOnceThenDrop')}</Callout>}
      {validTiles > 0 && validTiles < tiles && (
        <label className="choice">
          <input type="checkbox" checked={isValidOnly} onChange={({ target }) => setValidOnly(target.checked)} />
          {t('leaveOutInvalid', { count: tiles - validTiles })}
        </label>
      )}
      {upload.files.some(({ kind }) => kind === 'table') && <FormatNotes upload={upload} format={format} />}
      <FormGuideList guide={upload.guide} />
      {overview.program.standing !== 'known' && past.registered === 0 && <p className="muted">{t('tryFewRows')}</p>}
      {upload.way === 'table' && <Repairs groups={overview.groups} />}
    </Dialog>
  );
}
