import type { ReactNode } from 'react';
import { useBatch } from '../store/batch';
import { useOutput } from './download';
import { InvoicesDialog } from './InvoicesDialog';
import { UploadDialog } from './UploadDialog';
import { Progress } from './Progress';

export function OutputDialogs(): ReactNode {
  const dialog = useOutput((state) => state.dialog);
  const overview = useBatch((state) => state.overview);
  if (!overview) return null;
  if (dialog === 'invoices') return <InvoicesDialog overview={overview} />;
  return dialog === 'upload' ? <UploadDialog overview={overview} /> : <Progress />;
}
