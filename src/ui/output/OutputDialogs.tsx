import type { ReactNode } from 'react';
import { useBatch } from '../store/batch';
import { useOutput } from '../store/output';
import { InvoicesDialog } from './InvoicesDialog';
import { Progress } from './Progress';
import { UploadDialog } from './UploadDialog';

export function OutputDialogs(): ReactNode {
  const dialog = useOutput((state) => state.dialog);
  const overview = useBatch((state) => state.overview);
  if (!overview) return null;
  if (dialog === 'invoices') return <InvoicesDialog overview={overview} />;
  return dialog === 'upload' ? <UploadDialog overview={overview} /> : <Progress />;
}
