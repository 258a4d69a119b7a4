import type { ArchiveFile } from '../../archive/archive';
import { hashFiles } from '../../archive/hash-files';
import { isClutter } from '../../files/clutter';
import {
  baseName,
  type BatchFile,
  extensionOf,
  folderOf,
  type InputFile,
  type SourceRole,
  topFolder,
} from '../../files/input-file';
import type { Finding } from '../../findings/finding';
import { findingsOfFailure } from '../../findings/refusal';
import { isTableFormat } from '../../table/table';
import { NAME_PREFIX } from '../../table/table-name';
import { memberOf } from './members';
import { downloadRoot, isRawFile, readDownload } from './read-download';
import { readRepository, templateFolders } from './read-repository';
import { type Source, sourceData } from './source';

const PROGRAM = /^(.*\/)container\/(requirements\.txt|pyproject\.toml|Dockerfile|main\.py)$/;

/** The files of a folder that make a repository: all around its program, or else the folders of its several templates. */
function repositoryFiles(files: InputFile[]): InputFile[] {
  const paths = files.map(({ path }) => path);
  const templates = templateFolders(paths).filter(
    (folder) => !paths.some((path) => path.startsWith(`${folder}inputdata/`)),
  );
  const root = paths.map((path) => PROGRAM.exec(path)?.[1]).find(Boolean);
  const isWhole = root !== undefined && templates.some((folder) => folder.startsWith(root));
  const folders = isWhole ? [root] : templates.length > 1 ? templates : [];

  // An author may keep a batch of their own inside.
  const batchFolders = paths
    .filter((path) => baseName(path).startsWith(NAME_PREFIX) && isTableFormat(extensionOf(path)))
    .map(folderOf);
  const isOfBatch = (path: string): boolean =>
    batchFolders.some((folder) =>
      folder === root ? folderOf(path) === root && /\.(zip|xlsx|[ct]sv)$/i.test(path) : path.startsWith(folder),
    );
  return files.filter(({ path }) => folders.some((folder) => path.startsWith(folder)) && !isOfBatch(path));
}

/** Takes the downloads and the repositories out of the dropped folders. A damaged one is taken out too, and refused. */
export async function takeSourceFolders(
  dropped: InputFile[],
  onProgress?: (fraction: number) => void,
): Promise<{ sources: BatchFile[]; rest: InputFile[]; findings: Finding[] }> {
  const [sources, findings]: [BatchFile[], Finding[]] = [[], []];
  let rest = dropped;
  const take = async (
    role: SourceRole,
    folder: string,
    files: InputFile[],
    read: (members: ArchiveFile[]) => Promise<Source>,
  ): Promise<void> => {
    const taken = new Set(files);
    rest = rest.filter((file) => !taken.has(file));
    const path = folder.slice(0, -1);
    try {
      const source = await read(files.filter((file) => !isClutter(file.path)).map(memberOf));
      const modified = files.reduce((latest, file) => Math.max(latest, file.modified ?? 0), 0) || undefined;
      sources.push({ id: `${files[0]?.id ?? ''} ${role}`, path, modified, role, data: sourceData(source) });
    } catch (failure) {
      findings.push(...findingsOfFailure(failure, path));
    }
  };

  for (let root = downloadRoot(rest.map(({ path }) => path)); root; root = downloadRoot(rest.map(({ path }) => path))) {
    const folder = root;
    // A researcher's own table or ZIP, put into the folder, is no part of the download.
    const isPart = ({ path }: InputFile): boolean =>
      path.startsWith(folder) && /^data_\d+\/|^[^/]*\.json$/.test(path.slice(folder.length));
    await take('download', folder, rest.filter(isPart), async (members) => {
      // Unlike a ZIP, a folder does not list its files' checksums, and its files are not kept.
      await hashFiles(
        members.filter(({ path }) => isRawFile(path)),
        onProgress,
      );
      return readDownload(members, folder, folder);
    });
  }
  for (const folder of new Set(rest.map(topFolder).filter(Boolean))) {
    const files = repositoryFiles(rest.filter(({ path }) => path.startsWith(folder)));
    if (files.length > 0)
      await take('repository', folder, files, (members) => readRepository(members, folder.slice(0, -1)));
  }
  return { sources, rest, findings };
}
