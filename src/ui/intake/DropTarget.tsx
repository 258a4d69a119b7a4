import { type ReactNode, useEffect, useState } from 'react';
import { useText } from '../shared/language';
import { addFiles } from '../store/files';
import { droppedFiles } from './dropped-files';
import './intake.css';

/** The whole window takes a drop. */
export function DropTarget(): ReactNode {
  const t = useText();
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setIsOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type === 'drop') void addFiles(droppedFiles(event.dataTransfer));
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return isOver && <div className="drop-target">{t('dropNow')}</div>;
}
