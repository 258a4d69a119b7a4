import { type ReactNode, Suspense } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { isLoadFailure } from '../../core/findings/refusal';
import { SeverityIcon } from './SeverityIcon';
import { useText } from './language';

export function ReloadButton(): ReactNode {
  const t = useText();
  return (
    <button className="button small primary" onClick={() => location.reload()}>
      {t('reload')}
    </button>
  );
}

function Failure({ error, resetErrorBoundary }: FallbackProps): ReactNode {
  const t = useText();

  const isOfLoading = isLoadFailure(error);
  return (
    <div className="notices callout error" role="alert">
      <SeverityIcon tone="error" />
      <span className="spacer">{isOfLoading ? t('appNotLoaded') : t('renderFailed', { reason: String(error) })}</span>
      {!isOfLoading && (
        <button className="button small" onClick={resetErrorBoundary}>
          {t('tryAgain')}
        </button>
      )}
      <ReloadButton />
    </div>
  );
}

/** A part of the page that can fail to load or to draw without taking the rest with it. */
export function Guarded({ children }: { children: ReactNode }): ReactNode {
  return (
    <ErrorBoundary FallbackComponent={Failure}>
      <Suspense>{children}</Suspense>
    </ErrorBoundary>
  );
}
