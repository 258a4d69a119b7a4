import { type ArchiveFile, areCopies } from '../archive/archive';
import { compose } from '../archive/entry-name';
import { cellFixes, finding, listSome } from '../findings/finding';
import { type FileIndex, RESERVED, toolkitPath } from '../toolkit/file-index';
import { judgeAttachment } from '../toolkit/judge-archive';
import { isMissingValueWord } from '../toolkit/missing-values';
import { invalid, type Reading } from './reading';

/** The path without what typing and Explorer's "Copy as path" add. */
function tidyPath(text: string): string {
  const parts = compose(text)
    .trim()
    .replace(/^"(.*)"$/, '$1')
    .split(/[\\/¥￥／]/);
  return parts.filter((part) => part !== '' && part !== '.').join('/');
}

export function spellingOf(file: ArchiveFile, index: FileIndex): string {
  const path = index.unmistakablePath(file);
  return isMissingValueWord(path) ? `/${path}` : path;
}

/** The first step that finds anything decides. A whole path beats the tail of a longer one. */
function candidatesFor(text: string, index: FileIndex): ArchiveFile[] {
  const steps = [
    () => index.fitting(toolkitPath(text)),
    () => index.fitting(tidyPath(text)),
    () => index.fittingLoosely(tidyPath(text)),
  ];
  for (const step of steps) {
    const found = step();
    if (found.length > 0) return found;
  }
  return [];
}

function ambiguous(text: string, rivals: ArchiveFile[], choices: ArchiveFile[], index: FileIndex): Reading {
  const paths = listSome(
    rivals.map(({ path }) => path),
    3,
  );
  const fixes = cellFixes(...choices.slice(0, 3).map((each) => spellingOf(each, index)));
  return invalid(text, finding('file-ambiguous', { value: text, paths }, fixes));
}

function notFound(text: string, index: FileIndex): Reading {
  const path = tidyPath(text);
  const [tail] = index.endingWith(toolkitPath(text));
  const fixFor = (file?: ArchiveFile): ReturnType<typeof cellFixes> => cellFixes(file && spellingOf(file, index));
  if (index.isDiscarded(path)) return invalid(text, finding('file-discarded', { value: text }));
  if (path === '' || index.isFolder(path)) return invalid(text, finding('file-is-folder', { value: text }));
  const meanings = index.meaningsOf(path).flatMap((files) => files.slice(0, 1));
  if (meanings.length > 1) return ambiguous(text, meanings, meanings, index);
  if (tail) return invalid(text, finding('file-tail-only', { value: text, path: tail.path }, fixFor(tail)));
  return invalid(text, finding('file-not-found', { value: text }, fixFor(index.nearest(path))));
}

/** Within one ZIP, a whole path means that file. One that came apart from it may well be this week's, and it last week's. */
function rivalsOf(exact: ArchiveFile, index: FileIndex): ArchiveFile[] {
  return index.fitting(exact.path).filter((other) => other.source.id !== exact.source.id && !areCopies(other, exact));
}

export function readPath(text: string, index: FileIndex): Reading {
  const asWritten = toolkitPath(text);
  const exact = index.at(asWritten) ?? index.at(tidyPath(text));
  const reached = index.endingWith(asWritten);
  const isOnly = reached.length === 1 && reached[0] === exact;
  const candidates = exact ? [exact, ...(isOnly ? [] : rivalsOf(exact, index))] : candidatesFor(text, index);
  const [file] = candidates;
  if (!file) return notFound(text, index);
  if (RESERVED.test(file.path)) return invalid(text, finding('file-reserved', { value: text }));

  const isSettled = reached.length === 1 && reached[0] === file;
  const meant = isSettled ? text : spellingOf(file, index);
  const rivals = isSettled ? reached : index.endingWith(toolkitPath(meant));
  if (candidates.length > 1) return ambiguous(text, candidates, candidates, index);
  if (rivals.length > 1 || index.contested.has(file.path)) return ambiguous(text, rivals, [], index);
  const ofRelease = judgeAttachment(meant, file, index);
  if (isSettled) return { value: text, text, file, findings: ofRelease.length > 0 ? ofRelease : undefined };
  const other = reached.find((each) => each !== file);
  const problem = other
    ? finding('path-tail-clash', { value: text, other: other.path, meant }, cellFixes(meant))
    : finding('path-spelling', { value: text, meant }, cellFixes(meant));
  return { value: meant, text: meant, file, findings: [problem, ...ofRelease] };
}
