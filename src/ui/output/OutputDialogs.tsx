import type { ReactNode } from 'react';
import { useBatch } from '../store/batch';
import { useSession } from '../store/session';
import { InvoicesDialog } from './InvoicesDialog';
import { Progress } from './Progress';
import { UploadDialog } from './UploadDialog';

export function OutputDialogs(): ReactNode {
  const dialog = useSession((state) => state.dialog);
  const overview = useBatch((state) => state.overview);
  if (!overview) return null;
  if (dialog === 'invoices') return <InvoicesDialog overview={overview} />;
  return dialog === 'upload' ? <UploadDialog overview={overview} /> : <Progress />;
}
