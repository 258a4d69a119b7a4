import { digestOf } from '../text/digest';
import type { ProgramSource, SourceCause } from './program';

const CAUSES: Record<SourceCause, (code: string) => boolean> = {
  writesMetadata: (code) => /["'/]metadata\.json["']/.test(code),
  readsRootInvoice: (code) => /\.invoice_org\b/.test(code),
  countsFiles: (code) => /len\([\w.]*rawfiles\)|rawfiles\[0\]/.test(code) && !/smarttable/i.test(code),
};

/** A program's own Python files. Its tests and its examples do not run on RDE. */
export const isProgramFile = (path: string): boolean =>
  path.endsWith('.py') && !/(^|\/)(tests?|tryout|docs|\.?venv|site-packages|test_[^/]*)(\/|\.py$)/.test(path);

/** `texts` are the program's files. Their order, their folders and their line ends do not count. */
export function programSourceOf(texts: string[]): ProgramSource | undefined {
  const files = texts.map((text) => text.replaceAll('\r', '').trim()).filter(Boolean);
  if (files.length === 0) return undefined;
  const code = files.join('\n').replace(/^\s*#.*$/gm, '');
  const causes = (Object.keys(CAUSES) as SourceCause[]).filter((cause) => CAUSES[cause](code));
  return { digest: digestOf(files.map(digestOf).sort().join()), causes };
}
