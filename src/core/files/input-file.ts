/** The part of `Blob` that core needs, so that the command line can serve files from disk. */
export interface FileData {
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

export interface InputFile {
  /** Tells one drop of a file from the next, also across the worker bridge. */
  id: string;
  /** The name, after any dropped folders. */
  path: string;
  data: FileData;
  /** When it was last changed, in milliseconds. */
  modified?: number;
}

/** Files of a template that play no part in an upload. */
export const SIDE_ROLES = ['catalogSchema', 'catalog', 'metadata'] as const;
export type TemplateRole = 'schema' | 'invoice' | 'metadataDef' | 'config' | (typeof SIDE_ROLES)[number];
export const isSideRole = (role?: string): boolean => SIDE_ROLES.some((side) => side === role);
/** What stands in for a template's files: its repository, a download from RDE, or a setup. The earlier outranks the later. */
export const SOURCE_ROLES = ['repository', 'download', 'setup'] as const;
export type SourceRole = (typeof SOURCE_ROLES)[number];
export const isSourceRole = (role?: string): role is SourceRole => SOURCE_ROLES.some((source) => source === role);

/** `data` is a data file that is in no ZIP yet. */
export type Role = 'table' | 'zip' | 'data' | 'crateDetails' | 'requirements' | TemplateRole | SourceRole;

export const isDataRole = (role: Role): boolean => role === 'zip' || role === 'data';

/** A file and what it was taken for. */
export interface BatchFile extends InputFile {
  role: Role;
  /** For a ZIP: the encoding that the user chose for its names. */
  nameEncoding?: string;
  /** For a repository: the name of the template that the user chose. */
  template?: string;
  /** For a ZIP that can be data or a source: the other of the two. A source's `data` is only what is kept of it. */
  otherwise?: { role: Role; data: FileData };
  /** The user has said what it is. */
  isRoleChosen?: boolean;
}

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const stemOf = (path: string): string => baseName(path).replace(/(?<=.)\.[^.]*$/, '');
export const extensionOf = (path: string): string =>
  baseName(path)
    .slice(stemOf(path).length + 1)
    .toLowerCase();

export async function readBytes(data: FileData, start = 0, end = data.size): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await data.slice(start, Math.min(end, data.size)).arrayBuffer());
}

export function joinBytes(chunks: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** `a` and `a/b`, for `a/b/c`. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) folders.push(path.slice(0, end));
  return folders;
}

export const isUnfitForWindows = (name: string): boolean =>
  /[<>:"|?*]|[. ]$|^(con|prn|aux|nul|(com|lpt)[1-9¹²³]) *(\.|$)/i.test(name);

/** With its closing slash. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

export const topFolder = ({ path }: Pick<InputFile, 'path'>): string => path.slice(0, path.indexOf('/') + 1);

export const isTemplateRole = (role: Role): boolean =>
  !['table', 'zip', 'data', 'crateDetails', ...SOURCE_ROLES].includes(role);
