import { RefreshCw, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { baseName, extensionOf, isSourceRole, type Role } from '../../core/files/input-file';
import { isError } from '../../core/findings/finding';
import { fold } from '../../core/text/similar';
import { printable } from '../../i18n/format';
import { Dialog } from '../shared/Dialog';
import { IconButton } from '../shared/IconButton';
import { SearchBox } from '../shared/SearchBox';
import { useText } from '../shared/language';
import { type LooseFile, type PageFile, type PageInput, useBatch } from '../store/batch';
import { chooseRole, removeFiles } from '../store/files';
import { saveSetupFile } from '../store/output';
import { closeDialog } from '../store/session';
import { FileChoices } from './FileChoices';
import { NoticeList } from './Notices';
import { pickFiles, pickFolder } from './pick';
import { ROLE_NAMES } from './roles';

const MOST_LISTED = 100;

/** What a file with this name can be taken for. */
function rolesFor(file: LooseFile): Role[] {
  const extension = extensionOf(file.path);
  const own = file.role ? [file.role] : [];
  if (file.otherwise) return [...own, file.otherwise.role];
  if (isSourceRole(file.role)) return own;
  const byExtension: [RegExp, Role[]][] = [
    [/^zip$/, ['zip', 'repository', 'download']],
    [/^(xls[xmb]?|ods|[ct]sv|txt|)$/, ['table']],
    [/^json$/, ['schema', 'invoice', 'metadataDef', 'setup']],
    [/^(ya?ml|toml)$/, ['config']],
    [/^(txt|toml)$/, ['requirements']],
  ];
  return [
    ...new Set<Role>([
      ...own,
      ...byExtension.flatMap(([pattern, roles]) => (pattern.test(extension) ? roles : [])),
      'data',
    ]),
  ];
}

function FileLine({ file, used }: { file: LooseFile; used?: PageFile }): ReactNode {
  const t = useText();
  const name = baseName(file.path);
  const choose = (value: string): Promise<void> => {
    const role = rolesFor(file).find((each) => each === value);
    return role ? chooseRole(file, role) : removeFiles(used ? [used] : []);
  };
  return (
    <tr>
      <th scope="row" className={used ? 'clip' : 'clip muted'} title={file.path}>
        {printable(file.path)}
      </th>
      <td>
        <div className="inline">
          <select
            className="input"
            aria-label={t('roleOf', { name })}
            value={used?.role ?? ''}
            onChange={({ target }) => void choose(target.value)}
          >
            {rolesFor(file).map((role) => (
              <option key={role} value={role}>
                {t(ROLE_NAMES[role])}
              </option>
            ))}
            <option value="">{t('notUsed')}</option>
          </select>
          {used && <FileChoices file={used} />}
          <span className="spacer" />
          {used && (
            <IconButton
              icon={RefreshCw}
              label={t('replaceFile', { name })}
              onClick={() => pickFiles({ replacing: used })}
            />
          )}
          {used && <IconButton icon={X} label={t('removeFile', { name })} onClick={() => void removeFiles([used])} />}
        </div>
      </td>
    </tr>
  );
}

export function FilesDialog(): ReactNode {
  const t = useText();
  const files = useBatch((state) => state.files);
  const setAside = useBatch((state) => state.setAside);
  const notices = useBatch((state) => state.notices);
  const canSave = useBatch((state) => state.overview?.missing.includes('schema') === false);
  const [query, setQuery] = useState('');
  const isData = ({ role }: PageFile): boolean => role === 'data';
  const used = (own: PageFile[]): { file: PageInput; used?: PageFile }[] => own.map((file) => ({ file, used: file }));
  const lines = [
    ...used(files.filter((file) => !isData(file))),
    ...setAside.map((file) => ({ file })),
    ...used(files.filter(isData)),
  ];
  const shown = lines.filter(({ file }) => fold(file.path).includes(fold(query)));
  const actions = (
    <>
      <button className="button" disabled={!canSave} title={t('saveSetupHint')} onClick={() => void saveSetupFile()}>
        {t('saveSetup')}
      </button>
      <span className="spacer" />
      <button className="button" onClick={() => pickFiles()}>
        {t('addDataFiles')}
      </button>
      <button className="button" onClick={() => pickFolder()}>
        {t('addDataFolder')}
      </button>
    </>
  );
  return (
    <Dialog title={t('allFiles')} onClose={closeDialog} actions={actions} isWide>
      <div className="inline">
        <p className="spacer">{t('allFilesHint')}</p>
        <SearchBox label="filterFiles" value={query} onChange={setQuery} />
      </div>
      {notices.some(isError) && (
        <div className="callout error">
          <NoticeList notices={notices.filter(isError)} />
        </div>
      )}
      <table className="data-table file-roles">
        <thead>
          <tr>
            <th scope="col">{t('tileFiles')}</th>
            <th scope="col">{t('takenFor')}</th>
          </tr>
        </thead>
        <tbody>
          {shown.slice(0, MOST_LISTED).map((line) => (
            <FileLine key={line.file.id} {...line} />
          ))}
        </tbody>
      </table>
      {shown.length > MOST_LISTED && (
        <p className="muted">{t('narrowEntities', { count: shown.length - MOST_LISTED })}</p>
      )}
    </Dialog>
  );
}
