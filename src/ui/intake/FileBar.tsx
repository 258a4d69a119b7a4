import { Plus, RefreshCw, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { baseName, type Role } from '../../core/intake/input-file';
import { ENCODINGS, isEncoding } from '../../core/text/encoding';
import { formatSize } from '../../i18n/format';
import type { TextName } from '../../i18n/ui';
import { IconButton } from '../shared/IconButton';
import { useBatch, type PageFile } from '../store/batch';
import { removeFile, rereadTable } from '../store/loading';
import { useText } from '../store/settings';
import { pickFiles } from './pick';

const ROLE_NAMES: Record<Role, TextName> = {
  table: 'roleTable',
  zip: 'roleZip',
  schema: 'roleSchema',
  invoice: 'roleInvoice',
  metadataDef: 'roleMetadataDef',
  config: 'roleConfig',
};
const ROLES = Object.keys(ROLE_NAMES) as Role[];

/** How the table was read, and the way to read it otherwise. */
function ReadingChoice({ file }: { file: PageFile }): ReactNode {
  const t = useText();
  const { encoding, sheet, sheets = [] } = useBatch((state) => state.draft.table?.origin) ?? {};
  if (encoding) {
    return (
      <select
        aria-label={t('encoding')}
        title={t('encoding')}
        value={encoding}
        onChange={({ target: { value } }) => isEncoding(value) && void rereadTable(file, { encoding: value })}
      >
        {Object.entries(ENCODINGS).map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </select>
    );
  }
  return (
    sheets.length > 1 && (
      <select
        aria-label={t('sheet')}
        title={t('sheet')}
        value={sheet}
        onChange={({ target }) => void rereadTable(file, { sheet: target.value })}
      >
        {sheets.map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
    )
  );
}

function FileChip({ file }: { file: PageFile }): ReactNode {
  const t = useText();
  const name = baseName(file.path);
  return (
    <li className="chip">
      <span className="chip-text" title={`${file.path} (${formatSize(file.data.size)})`}>
        <small>{t(ROLE_NAMES[file.role])}</small>
        <span className="clip">{name}</span>
      </span>
      {file.role === 'table' && <ReadingChoice file={file} />}
      <IconButton icon={RefreshCw} label={t('replaceFile', { name })} onClick={() => pickFiles(file)} />
      <IconButton icon={X} label={t('removeFile', { name })} onClick={() => void removeFile(file)} />
    </li>
  );
}

export function FileBar(): ReactNode {
  const t = useText();
  const files = useBatch((state) => state.files);
  const missing = useBatch((state) => state.overview?.missing);
  return (
    <ul className="file-bar" aria-label={t('loadedFiles')}>
      {ROLES.map((role) => {
        const loaded = files.filter((file) => file.role === role);
        if (loaded.length > 0) return loaded.map((file) => <FileChip key={file.id} file={file} />);
        return (
          <li key={role}>
            <button
              className={missing?.includes(role) ? 'chip absent warning' : 'chip absent'}
              onClick={() => pickFiles()}
            >
              <Plus aria-hidden />
              <span className="chip-text">
                <small>
                  {t(missing?.includes(role) ? 'neededFile' : 'optionalFile', { role: t(ROLE_NAMES[role]) })}
                </small>
                {t('roleFileName', { role })}
              </span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}
