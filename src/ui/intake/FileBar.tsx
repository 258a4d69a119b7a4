import {
  CircleHelp,
  Database,
  FileArchive,
  FileBraces,
  Files,
  FileSpreadsheet,
  FolderCog,
  FolderGit2,
  History,
  type LucideIcon,
  Plus,
  X,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { baseName, type Role, SOURCE_ROLES } from '../../core/files/input-file';
import { listSome } from '../../core/findings/finding';
import { IconButton } from '../shared/IconButton';
import { useText } from '../shared/language';
import { useBatch } from '../store/batch';
import { removeFiles } from '../store/files';
import { openDialog } from '../store/session';
import { FileChoices } from './FileChoices';
import { ReleasePicker } from './ReleasePicker';
import { pickFiles } from './pick';
import { ROLE_NAMES } from './roles';

const ICONS: Partial<Record<Role, LucideIcon>> = {
  table: FileSpreadsheet,
  zip: FileArchive,
  data: Files,
  repository: FolderGit2,
  download: Database,
  setup: History,
};

interface ChipProps {
  role: Role;
  name: string;
  onRemove: () => Promise<void>;
  children?: ReactNode;
}

function Chip({ role, name, onRemove, children }: ChipProps): ReactNode {
  const t = useText();
  const Icon = ICONS[role] ?? FileBraces;
  return (
    <li className="chip" title={`${t(ROLE_NAMES[role])}: ${name}`}>
      <Icon role="img" aria-label={t(ROLE_NAMES[role])} />
      <span className="clip">{name}</span>
      {children}
      <IconButton icon={X} label={t('removeFile', { name })} onClick={() => void onRemove()} />
    </li>
  );
}

function AbsentChip({ name, hint }: { name: string; hint?: string }): ReactNode {
  return (
    <li className="chip absent warning">
      <button title={hint} onClick={() => pickFiles()}>
        <Plus aria-hidden />
        <span className="clip">{name}</span>
      </button>
    </li>
  );
}

/** One chip for each role. A role with several files, or with none behind it, has a name of its own. */
function RoleChip({ role }: { role: Role }): ReactNode {
  const t = useText();
  const files = useBatch((state) => state.files).filter((file) => file.role === role);
  const tableName = useBatch((state) => state.draft.table?.origin.name);
  const sources = useBatch((state) => state.overview?.sources);
  const [first] = files;
  if (!first)
    return (
      role === 'table' && tableName && <Chip role={role} name={tableName} onRemove={() => removeFiles([], true)} />
    );
  const isOne = files.length === 1 && role !== 'data';
  // A setup is mostly named after the dataset, whose chip is beside it.
  const setupName = sources?.setup === sources?.dataset?.name ? t('roleSetup') : sources?.setup;
  const ownName = role === 'download' ? sources?.dataset?.name : role === 'setup' ? setupName : undefined;
  const name =
    ownName ?? (isOne ? baseName(first.path) : t(role === 'zip' ? 'zipCount' : 'fileCount', { count: files.length }));
  return (
    <Chip role={role} name={name} onRemove={() => removeFiles(files)}>
      {isOne && <FileChoices file={first} />}
    </Chip>
  );
}

/** The batch's files in one line. The dialog behind it has them all. */
export function FileBar(): ReactNode {
  const t = useText();
  const files = useBatch((state) => state.files);
  const awaited = useBatch((state) => state.awaited);
  const missing = useBatch((state) => state.overview?.missing) ?? [];
  const ofTemplate = files.filter(({ role }) => !ICONS[role]);
  const needed = missing.filter((role) => role !== 'invoice' && (role !== 'zip' || awaited.length === 0));
  // Loose files are asked for by the folder that they came in.
  const awaitedNames = new Set(
    awaited.map(({ role, path }) => (role === 'zip' ? baseName(path) : path.replace(/\/.*/s, '/'))),
  );
  return (
    <>
      <ul className="file-bar" aria-label={t('loadedFiles')}>
        {(['table', 'zip', 'data', ...SOURCE_ROLES] as const).map((role) => (
          <RoleChip key={role} role={role} />
        ))}
        {ofTemplate.length > 0 && (
          <Chip
            role="schema"
            name={t('templateFiles', { count: ofTemplate.length })}
            onRemove={() => removeFiles(ofTemplate)}
          />
        )}
        {needed.map((role) => (
          <AbsentChip
            key={role}
            name={t('neededFile', { role: t(role === 'schema' ? 'viewTemplate' : ROLE_NAMES[role]) })}
            hint={role === 'schema' ? t('howToGetTemplate') : undefined}
          />
        ))}
        {awaitedNames.size > 0 && <AbsentChip name={t('dropAgain', { names: listSome([...awaitedNames], 3) })} />}
        <li className="chip release-chip">
          <span className="muted">rdetoolkit</span>
          <ReleasePicker />
          <IconButton icon={CircleHelp} label={t('releaseHelp')} onClick={() => openDialog('release')} />
        </li>
      </ul>
      <button className="button small quiet" onClick={() => openDialog('files')}>
        <FolderCog aria-hidden />
        {t('allFiles')}
      </button>
    </>
  );
}
