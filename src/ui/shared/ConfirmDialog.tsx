import type { ReactNode } from 'react';
import { Dialog } from './Dialog';
import { useConfirmation } from './confirm';
import { useText } from './language';

export function ConfirmDialog(): ReactNode {
  const t = useText();
  const pending = useConfirmation((state) => state.pending);
  if (!pending) return null;
  const { title, body, action, answer } = pending;
  const actions = (
    <>
      <button className="button" data-autofocus onClick={() => answer(false)}>
        {t('cancel')}
      </button>
      <button className="button danger" onClick={() => answer(true)}>
        {t(action)}
      </button>
    </>
  );
  return (
    <Dialog title={t(title)} onClose={() => answer(false)} actions={actions}>
      <p>{t(body)}</p>
    </Dialog>
  );
}
