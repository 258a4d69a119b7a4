import { text } from './language';
import { toast } from './toast';

/** A page served over plain http has no clipboard API, and copies from a hidden text box instead. */
function copyBySelection(content: string): boolean {
  const focused = document.activeElement;
  const box = Object.assign(document.createElement('textarea'), { value: content, className: 'visually-hidden' });
  (document.querySelector('dialog[open]') ?? document.body).append(box);
  box.select();
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing replaces it outside a secure context
  const isCopied = document.execCommand('copy');
  box.remove();
  if (focused instanceof HTMLElement) focused.focus();
  return isCopied;
}

/** Answers whether the text got to the clipboard. */
export async function copyText(content: string): Promise<boolean> {
  if (!isSecureContext) return copyBySelection(content);
  return navigator.clipboard.writeText(content).then(
    () => true,
    () => copyBySelection(content),
  );
}

export async function copyAndTell(key: string): Promise<void> {
  toast((await copyText(key)) ? text('copied', { key }) : text('notCopied'));
}
