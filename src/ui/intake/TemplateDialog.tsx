import type { ReactNode } from 'react';
import { baseName } from '../../core/files/input-file';
import { Dialog } from '../shared/Dialog';
import { useText } from '../shared/language';
import { useBatch } from '../store/batch';
import { changeFile } from '../store/files';
import { closeDialog } from '../store/session';

export function TemplateDialog(): ReactNode {
  const t = useText();
  const templates = useBatch((state) => state.overview?.sources.templates) ?? [];
  const file = useBatch((state) => state.files.find(({ role }) => role === 'repository'));
  if (!file) return null;
  const choose = (template: string): void => {
    closeDialog();
    void changeFile(file, { template });
  };
  return (
    <Dialog title={t('whichTemplate')} onClose={closeDialog}>
      <p>{t('whichTemplateHint', { name: baseName(file.path) })}</p>
      <div className="inline wrapping">
        {templates.map((name) => (
          <button key={name} className="button large" onClick={() => choose(name)}>
            {name}
          </button>
        ))}
      </div>
    </Dialog>
  );
}
