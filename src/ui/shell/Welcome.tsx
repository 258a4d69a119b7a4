import { FileArchive, FileBraces, FileSpreadsheet, FolderOpen, Lock, Package } from 'lucide-react';
import type { ReactNode } from 'react';
import { SavedBatches } from '../intake/SavedBatches';
import { exampleFiles } from '../intake/examples';
import { pickFiles, pickFolder } from '../intake/pick';
import { useText } from '../shared/language';
import { addFiles } from '../store/files';
import { About } from './About';
import './welcome.css';

const KINDS = [
  { Icon: FileSpreadsheet, name: 'kindTable', hint: 'kindTableHint' },
  { Icon: FileArchive, name: 'kindZip', hint: 'kindZipHint' },
  { Icon: FileBraces, name: 'kindTemplate', hint: 'kindTemplateHint' },
] as const;

export function Welcome(): ReactNode {
  const t = useText();
  return (
    <div className="welcome">
      <h2>{t('welcomeTitle')}</h2>
      <p className="lead">
        {t('welcomeLine1')}
        <br />
        {t('welcomeLine2')}
      </p>

      <SavedBatches />
      <div className="drop-zone">
        <ul>
          {KINDS.map(({ Icon, name, hint }) => (
            <li key={name}>
              <Icon aria-hidden />
              <strong>{t(name)}</strong>
              <span className="muted">{t(hint)}</span>
            </li>
          ))}
        </ul>
        <p>{t('dropHint')}</p>
        <div className="inline">
          <button className="button primary large" onClick={() => pickFiles()}>
            {t('chooseFiles')}
          </button>
          <button className="button large" onClick={() => pickFolder()}>
            <FolderOpen aria-hidden />
            {t('chooseFolder')}
          </button>
        </div>
      </div>
      <div className="inline">
        <span className="muted">{t('noFilesAtHand')}</span>
        <button className="button" onClick={() => void addFiles(exampleFiles('clean'))}>
          {t('tryExample')}
        </button>
        <button className="button" onClick={() => void addFiles(exampleFiles('mistakes'))}>
          {t('tryMistakes')}
        </button>
        <button className="button quiet" onClick={() => pickFiles({ isCrate: true })}>
          <Package aria-hidden />
          {t('checkCrate')}
        </button>
      </div>
      <div className="inline wrapping">
        <p className="inline muted">
          <Lock aria-hidden /> {t('privacy')}
        </p>
        <About />
      </div>
    </div>
  );
}
