import type { ReactNode } from 'react';
import type { SourcePlace } from '../../core/findings/finding';

export function SourceExcerpt({ source: { line, excerpt, excerptOffset } }: { source: SourcePlace }): ReactNode {
  const [marked = ' '] = /^"[^"]*"|^./.exec(excerpt.slice(excerptOffset)) ?? [];
  return (
    <code className="excerpt">
      <span className="muted">{line} │ </span>
      {excerpt.slice(0, excerptOffset)}
      <mark>{marked}</mark>
      {excerpt.slice(excerptOffset + marked.length)}
    </code>
  );
}
