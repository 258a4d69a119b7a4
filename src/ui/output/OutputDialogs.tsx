import type { ReactNode } from 'react';
import { useBatch } from '../store/batch';
import { useSession } from '../store/session';
import { uploadsJustSaved } from '../store/uploads';
import { InvoicesDialog } from './InvoicesDialog';
import { Progress } from './Progress';
import { UploadDialog } from './UploadDialog';
import { QuestionDialog } from './questions/QuestionDialog';

export function OutputDialogs(): ReactNode {
  const dialog = useSession((state) => state.dialog);
  const overview = useBatch((state) => state.overview);
  if (!overview) return null;
  if (dialog === 'invoices') return <InvoicesDialog overview={overview} />;
  if (dialog !== 'upload') return <Progress />;
  const { question } = overview;
  const isJustSaved = question?.kind === 'upload' && uploadsJustSaved().some(({ id }) => id === question.id);
  return question && !isJustSaved ? <QuestionDialog question={question} /> : <UploadDialog overview={overview} />;
}
