import { type ReactNode, useCallback } from 'react';
import type { FileView } from '../../core/views/file-views';
import { messageOf } from '../../i18n/findings';
import { useLanguage, useText } from '../shared/language';
import { jumpTo } from '../sheet/state/navigation';
import { useBatch } from '../store/batch';
import type { Api } from '../store/bridge/connection';
import { removeFiles } from '../store/files';
import { useWorkerQuery } from '../store/use-worker-query';

function Image({ bytes, type, name }: { bytes: Uint8Array<ArrayBuffer>; type: string; name: string }): ReactNode {
  const show = useCallback(
    (image: HTMLImageElement) => {
      const url = URL.createObjectURL(new Blob([bytes], { type }));
      image.src = url;
      return () => URL.revokeObjectURL(url);
    },
    [bytes, type],
  );
  return <img ref={show} alt={name} />;
}

export function FilePreview({ file: { path, cells, uses, looseId } }: { file: FileView }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const loose = useBatch((state) => state.files.find(({ id }) => id === looseId));
  const preview = useWorkerQuery(useCallback((api: Api) => api.previewFile(path), [path]));
  return (
    <section className="file-preview" aria-label={t('filePreview')} tabIndex={0}>
      <h2>{path}</h2>
      <div className="file-rows">
        {uses === 0 && <span className="badge warning">{t('unusedFile')}</span>}
        {cells.map((cell, at) => (
          <button key={at} className="button small" onClick={() => jumpTo(cell)}>
            {t('rowNumber', { row: cell.row })}
          </button>
        ))}
        {loose && (
          <button className="button small" onClick={() => void removeFiles([loose])}>
            {t('removeThisFile')}
          </button>
        )}
        {uses > cells.length && t('andMoreCells', { count: uses - cells.length })}
      </div>
      {preview?.kind === 'text' && (
        <pre>
          {preview.text}
          {preview.isCut && '\n…'}
        </pre>
      )}
      {preview?.kind === 'image' && <Image bytes={preview.bytes} type={preview.type} name={path} />}
      {preview?.kind === 'none' && <p className="muted">{t('noPreview')}</p>}
      {preview?.kind === 'failure' && <p className="callout error">{messageOf(preview.failure, language)}</p>}
    </section>
  );
}
