import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import { listSome } from '../../core/findings/finding';
import { fold } from '../../core/text/similar';
import type { FileView } from '../../core/views/file-views';
import { formatSize, printable } from '../../i18n/format';
import { pickFiles, pickFolder } from '../intake/pick';
import { SearchBox } from '../shared/SearchBox';
import { useText } from '../shared/language';
import { addRowsForUnusedFiles } from '../sheet/editing/fixes';
import { useBatch } from '../store/batch';
import type { Api } from '../store/bridge/connection';
import { useWorkerQuery } from '../store/use-worker-query';
import { FilePreview } from './FilePreview';
import './files.css';

const LINE_HEIGHT = 28;
const askFiles = (api: Api): Promise<FileView[]> => api.files();

function FileList({
  files,
  chosen,
  onChoose,
}: {
  files: FileView[];
  chosen: number;
  onChoose: (file: FileView) => void;
}): ReactNode {
  const t = useText();
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- its values are used only in this render
  const list = useVirtualizer({
    count: files.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => LINE_HEIGHT,
    overscan: 10,
  });
  return (
    <div
      ref={scroller}
      className="file-list"
      role="listbox"
      tabIndex={0}
      aria-label={t('viewFiles')}
      aria-activedescendant={
        list.getVirtualItems().some(({ index }) => index === chosen) ? `file-${chosen}` : undefined
      }
      onKeyDown={(event) => {
        const next = { ArrowDown: chosen + 1, ArrowUp: chosen - 1, Home: 0, End: files.length - 1 }[event.key] ?? -1;
        if (!files[next]) return;
        event.preventDefault();
        onChoose(files[next]);
        list.scrollToIndex(next);
      }}
    >
      <div style={{ height: list.getTotalSize() }} />
      {list.getVirtualItems().map(({ index, start }) => {
        const file = files[index];
        return (
          file && (
            <div
              key={index}
              id={`file-${index}`}
              role="option"
              aria-selected={index === chosen}
              aria-posinset={index + 1}
              aria-setsize={files.length}
              style={{ top: start }}
              onClick={() => onChoose(file)}
            >
              <span className="clip">{printable(file.path)}</span>
              <span className="muted">{formatSize(file.size)}</span>
              {file.uses === 0 ? (
                <span className="badge warning">{t('unusedFile')}</span>
              ) : (
                <span className="clip">
                  {t('usedByRows', {
                    rows: listSome(
                      file.cells.map(({ row }) => row),
                      3,
                    ),
                  })}
                </span>
              )}
            </div>
          )
        );
      })}
    </div>
  );
}

export function FilesView(): ReactNode {
  const t = useText();
  const all = useWorkerQuery(askFiles);
  const [query, setQuery] = useState('');
  const [onlyUnused, setOnlyUnused] = useState(false);
  const [chosenPath, choose] = useState<string>();
  const files = useMemo(
    () => (all ?? []).filter(({ path, uses }) => (!onlyUnused || uses === 0) && fold(path).includes(fold(query))),
    [all, query, onlyUnused],
  );
  const chosen = Math.max(
    0,
    files.findIndex(({ path }) => path === chosenPath),
  );
  const file = files[chosen];
  const hasTable = useBatch((state) => state.draft.table !== undefined);
  const unused = all?.filter(({ uses }) => uses === 0).length ?? 0;
  return (
    <>
      <div className="pane-bar">
        <SearchBox label="filterFiles" value={query} onChange={setQuery} />
        <button className="button small" aria-pressed={onlyUnused} onClick={() => setOnlyUnused(!onlyUnused)}>
          {t('onlyUnused', { count: unused })}
        </button>
        <span className="muted spacer clip">{t('fileCount', { count: files.length })}</span>
        {hasTable && unused > 0 && (
          <button className="button small" onClick={() => void addRowsForUnusedFiles()}>
            {t('addUnusedRows')}
          </button>
        )}
        <button className="button small" onClick={() => pickFiles({ role: 'data' })}>
          {t('addDataFiles')}
        </button>
        <button className="button small" onClick={() => pickFolder({ role: 'data' })}>
          {t('addDataFolder')}
        </button>
      </div>
      {file ? (
        <div className="files-view">
          <FileList files={files} chosen={chosen} onChoose={({ path }) => choose(path)} />
          <FilePreview key={file.path} file={file} />
        </div>
      ) : (
        all && <p className="placeholder">{t(all.length > 0 ? 'noMatchingFiles' : 'noDataFiles')}</p>
      )}
    </>
  );
}
