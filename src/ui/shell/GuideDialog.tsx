import type { ReactNode } from 'react';
import japanese from '../../../docs/guide.ja.md';
import english from '../../../docs/guide.md';
import { Dialog } from '../shared/Dialog';
import { useLanguage, useText } from '../shared/language';
import { closeDialog } from '../store/session';
import { About } from './About';
import './guide.css';

const GUIDES = { en: english, ja: japanese };

export function GuideDialog(): ReactNode {
  const t = useText();
  return (
    <Dialog title={t('guide')} onClose={closeDialog} actions={<About />} isWide>
      {/* The build makes this HTML from our own docs. */}
      <article className="guide" dangerouslySetInnerHTML={{ __html: GUIDES[useLanguage()] }} />
    </Dialog>
  );
}
