import { CircleHelp, Plus, RefreshCw, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { isNameEncoding, NAME_ENCODINGS } from '../../core/archive/name-encoding';
import { baseName, isSideRole, isSourceRole, type Role } from '../../core/files/input-file';
import { listSome } from '../../core/findings/finding';
import { ENCODINGS, isEncoding } from '../../core/text/encoding';
import { formatSize, word } from '../../i18n/format';
import type { TextName } from '../../i18n/ui';
import { IconButton } from '../shared/IconButton';
import { useLanguage, useText } from '../shared/language';
import { type PageFile, useBatch } from '../store/batch';
import { removeFiles, rereadTable, setNameEncoding } from '../store/files';
import { openDialog } from '../store/session';
import { ReleasePicker } from './ReleasePicker';
import { pickFiles } from './pick';

const ROLE_NAMES: Record<Role, TextName> = {
  crateDetails: 'viewCrate',
  table: 'roleTable',
  zip: 'roleZip',
  data: 'roleData',
  schema: 'roleSchema',
  invoice: 'roleInvoice',
  metadataDef: 'roleMetadataDef',
  config: 'roleConfig',
  requirements: 'release',
  catalogSchema: 'roleCatalogSchema',
  catalog: 'roleCatalog',
  metadata: 'roleMetadata',
  repository: 'roleRepository',
  download: 'roleDownload',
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

function NameEncodingChoice({ file }: { file: PageFile }): ReactNode {
  const t = useText();
  const encoding = useBatch((state) => state.overview?.nameEncodings.get(baseName(file.path)));
  if (!encoding) return null;
  return (
    <select
      aria-label={t('nameEncoding')}
      title={t('nameEncoding')}
      value={encoding}
      onChange={({ target: { value } }) => isNameEncoding(value) && void setNameEncoding(file, value)}
    >
      {Object.entries(NAME_ENCODINGS).map(([value, name]) => (
        <option key={value} value={value}>
          {name}
        </option>
      ))}
    </select>
  );
}

/** For what has no one file: the loose data files, or a table that was made here. */
function PlainChip({ role, name, onRemove }: { role: Role; name: string; onRemove: () => Promise<void> }): ReactNode {
  const t = useText();
  return (
    <li className="chip">
      <span className="chip-text">
        <small>{t(ROLE_NAMES[role])}</small>
        {name}
      </span>
      <IconButton icon={X} label={t('removeFile', { name })} onClick={() => void onRemove()} />
    </li>
  );
}

function AbsentChip({ heading, name, isNeeded }: { heading: string; name: string; isNeeded?: boolean }): ReactNode {
  const t = useText();
  return (
    <li>
      <button
        className={isNeeded ? 'chip absent warning' : 'chip absent'}
        title={t('addFile', { name })}
        onClick={() => pickFiles()}
      >
        <Plus aria-hidden />
        <span className="chip-text">
          <small>{heading}</small>
          <span className="clip">{name}</span>
        </span>
      </button>
    </li>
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
      {file.role === 'zip' && <NameEncodingChoice file={file} />}
      <IconButton icon={RefreshCw} label={t('replaceFile', { name })} onClick={() => pickFiles({ replacing: file })} />
      <IconButton icon={X} label={t('removeFile', { name })} onClick={() => void removeFiles([file])} />
    </li>
  );
}

function ReleaseChip({ file }: { file?: PageFile }): ReactNode {
  const t = useText();
  return (
    <li className="chip">
      <span className="chip-text">
        <small>{t('release')}</small>
        <ReleasePicker className="release-picker" />
      </span>
      <IconButton icon={CircleHelp} label={t('releaseHelp')} onClick={() => openDialog('release')} />
      {file && (
        <IconButton
          icon={X}
          label={t('removeFile', { name: baseName(file.path) })}
          onClick={() => void removeFiles([file])}
        />
      )}
    </li>
  );
}

export function FileBar(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const files = useBatch((state) => state.files);
  const awaited = useBatch((state) => state.awaited);
  const tableName = useBatch((state) => state.draft.table?.origin.name);
  const missing = useBatch((state) => state.overview?.missing);
  const chipsOf = (role: Role): ReactNode => {
    const loaded = files.filter((file) => file.role === role);
    if (role === 'requirements') return <ReleaseChip key={role} file={loaded[0]} />;
    if (loaded.length === 0 && (role === 'data' || role === 'crateDetails' || isSideRole(role) || isSourceRole(role)))
      return null;
    if (role === 'data')
      return (
        <PlainChip
          key={role}
          role={role}
          name={t('fileCount', { count: loaded.length })}
          onRemove={() => removeFiles(loaded)}
        />
      );
    if (loaded.length > 0) return loaded.map((file) => <FileChip key={file.id} file={file} />);
    if (role === 'table' && tableName)
      return <PlainChip key={role} role={role} name={tableName} onRemove={() => removeFiles([], true)} />;
    if (role === 'zip' && (awaited.length > 0 || files.some((file) => file.role === 'data'))) return null;
    const isNeeded = missing?.includes(role);
    const heading = t(isNeeded ? 'neededFile' : 'optionalFile', { role: t(ROLE_NAMES[role]) });
    return (
      <AbsentChip key={role} heading={heading} name={word(role, language).replace(/^the /, '')} isNeeded={isNeeded} />
    );
  };
  // Loose files are asked for by the folder that they came in.
  const awaitedNames = new Set(
    awaited.map(({ role, path }) => (role === 'zip' ? baseName(path) : path.replace(/\/.*/s, '/'))),
  );
  return (
    <ul className="file-bar" aria-label={t('loadedFiles')}>
      {ROLES.map(chipsOf)}
      {awaitedNames.size > 0 && <AbsentChip heading={t('dropAgain')} name={listSome([...awaitedNames], 3)} isNeeded />}
    </ul>
  );
}
