import { Download, File, FileArchive, FileSpreadsheet } from 'lucide-react';
import type { ReactNode } from 'react';
import { baseName, type Role } from '../../core/files/input-file';
import { isTableFormat, TABLE_FORMATS, type TableFormat } from '../../core/table/table';
import { stagedName } from '../../core/table/table-name';
import type { UploadView } from '../../core/views/upload-view';
import type { TextName } from '../../i18n/ui';
import { useText } from '../shared/language';
import { useBatch } from '../store/batch';
import { isOnDisk } from '../store/originals';
import { cleanedName, download } from '../store/output';

const ICONS = { table: FileSpreadsheet, workbook: FileSpreadsheet, zip: FileArchive, data: File };

interface Props {
  upload: UploadView;
  format: TableFormat;
  isValidOnly: boolean;
  /** The user's own table would do, and `isOnlySafer`: on older releases it would not. */
  ownTable?: { isOnlySafer: boolean };
  onFormat: (format: TableFormat) => void;
}

function FormatSelect({ upload, format, onFormat }: Pick<Props, 'upload' | 'format' | 'onFormat'>): ReactNode {
  const t = useText();
  return (
    <select
      className="input"
      aria-label={t('format')}
      value={format}
      onChange={({ target }) => isTableFormat(target.value) && onFormat(target.value)}
    >
      {TABLE_FORMATS.map((each) => (
        <option key={each} disabled={each === 'xlsx' && upload.unfitCell !== undefined}>
          {each}
        </option>
      ))}
    </select>
  );
}

export function UploadFiles({ upload, format, isValidOnly, ownTable, onFormat }: Props): ReactNode {
  const t = useText();
  const origin = useBatch((state) => state.draft.table?.origin);
  const dropped = useBatch((state) => state.files);
  const stage = useBatch((state) => state.overview?.past.stage);
  const isAtHand = (role: Role, name?: string): boolean =>
    dropped.some((file) => file.role === role && baseName(file.path) === name && isOnDisk(file));
  const noteOf = ({ kind, name, isAsDropped }: UploadView['files'][number]): TextName => {
    if (kind === 'workbook') return 'workbookMade';
    if (kind === 'data') return 'dataFileAlone';
    if (kind === 'zip' && !isAsDropped) return 'zipRewritten';
    if (kind === 'zip') return isAtHand('zip', name) ? 'zipUnchanged' : 'checkedCopy';
    if (!ownTable) return 'tableCleaned';
    if (ownTable.isOnlySafer) return 'tableSafer';
    return isAtHand('table', origin?.name) ? 'tableUnchanged' : 'checkedCopy';
  };
  return (
    <ul className="upload-list">
      {upload.files.map((file, at) => {
        const Icon = ICONS[file.kind];
        const isCleanedTable = file.kind === 'table' && upload.way === 'table';
        const note = noteOf(file);
        const usualName = isCleanedTable ? cleanedName(format, isValidOnly) : file.name;
        const keepsName = file.kind === 'data' || note === 'zipUnchanged';
        const name = stage && !keepsName ? stagedName(usualName, stage) : usualName;
        const output = { kind: 'upload', upload: upload.at, file: at, format, validOnly: isValidOnly } as const;
        return (
          <li key={at}>
            <Icon aria-hidden />
            <div className="spacer">
              <strong>{name}</strong>
              <p className="muted">
                {t(note)} {isCleanedTable && origin?.sheet !== undefined && t('workbookLeavesOut')}
              </p>
            </div>
            {file.kind === 'table' && <FormatSelect upload={upload} format={format} onFormat={onFormat} />}
            {note !== 'zipUnchanged' && (
              <button
                className="button primary"
                aria-label={t('downloadNamed', { name })}
                onClick={() => void download(name, output, file.bytes)}
              >
                <Download aria-hidden />
                {t('download')}
              </button>
            )}
          </li>
        );
      })}
    </ul>
  );
}
