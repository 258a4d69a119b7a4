// Inside RDE's own folders a file's name and place decide its role, as they do for the toolkit.
import type { Role } from '../files/input-file';

/** The names under which the toolkit reads a template's files, or under which a template keeps them. */
const OWN_NAMES: Partial<Record<Role, string[]>> = {
  schema: ['tasksupport/invoice.schema.json'],
  metadataDef: ['tasksupport/metadata-def.json'],
  config: ['tasksupport/rdeconfig.yaml', 'tasksupport/rdeconfig.yml', 'tasksupport/pyproject.toml'],
};
const TABLE_NAME = /(^|\/)inputdata\/smarttable_[^/]*\.([xX][lL][sS][xX]|[cCtT][sS][vV])$/;

export type Placement =
  | { kind: 'kept' | 'data' | 'unused' }
  /** It looks like a template file, but the toolkit would read it only under the `needed` name. */
  | { kind: 'misplaced'; needed: string; isData: boolean };

/** Gives a function that says what becomes of a file, which looks like one of `role`, where it lies among `paths`. */
export function placements(paths: string[]): (path: string, role: Role) => Placement {
  const roots = new Set(
    paths.flatMap(
      (path) => /^(|.*?\/)tasksupport\//.exec(path)?.[1] ?? /^(.*?\bdata\/)inputdata\//.exec(path)?.[1] ?? [],
    ),
  );
  const hasNamedTable = paths.some((path) => TABLE_NAME.test(path));
  return (path, role) => {
    const root = [...roots].find(
      (each) => path.startsWith(each) && /^(tasksupport|inputdata|invoice)\//.test(path.slice(each.length)),
    );
    const inner = root === undefined ? /(?<=^|\/)data\/([^/]*)$/.exec(path)?.[1] : path.slice(root.length);
    if (inner === undefined || (root === undefined && !roots.has(path.slice(0, -inner.length))))
      return { kind: 'kept' };
    const isInput = inner.startsWith('inputdata/');
    const [needed, ...others] = OWN_NAMES[role] ?? [];
    if (needed !== undefined)
      return [needed, ...others].includes(inner) ? { kind: 'kept' } : { kind: 'misplaced', needed, isData: isInput };
    const isUpload = role === 'table' || role === 'zip';
    if (!isInput) return { kind: isUpload && root !== undefined ? 'unused' : 'kept' };
    const isOtherTable = role === 'table' && hasNamedTable && !TABLE_NAME.test(path);
    const isNestedZip = role === 'zip' && inner.split('/').length > 2;
    return { kind: !isUpload || isOtherTable || isNestedZip ? 'data' : 'kept' };
  };
}
