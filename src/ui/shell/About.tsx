import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { VERSION } from '../../core/version';
import { copyText } from '../shared/copy-text';
import { useText } from '../shared/language';
import { toast } from '../shared/toast';
import { useBatch } from '../store/batch';

/** Only codes and counts, since the user passes it on. */
function reportDetails(): string {
  const { overview, notices } = useBatch.getState();
  const findings = [
    ...notices.map(({ code }) => code),
    ...(overview?.groups ?? []).map(({ first, count }) => `${first.code} (${count})`),
  ];
  return [
    `SmartTable Preflight ${VERSION}`,
    `Browser: ${navigator.userAgent}`,
    `rdetoolkit: ${overview?.reach.version ?? 'unknown'}`,
    `Findings: ${findings.join(', ') || 'none'}`,
  ].join('\n');
}

/** A copy of the single file gets passed around, so it has to say how old it is. */
export function About(): ReactNode {
  const t = useText();
  const copy = async (): Promise<void> => toast(t((await copyText(reportDetails())) ? 'detailsCopied' : 'notCopied'));
  return (
    <p className="inline muted">
      {t('version', { version: VERSION })}
      <button className="button small quiet" onClick={() => void copy()}>
        <Copy aria-hidden />
        {t('copyDetails')}
      </button>
    </p>
  );
}
