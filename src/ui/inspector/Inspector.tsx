import { File, PanelRightClose, PanelRightOpen } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import { isRowLeftOut } from '../../core/table/table';
import type { TileView } from '../../core/views/preview';
import { formatSize } from '../../i18n/format';
import { IconButton } from '../shared/IconButton';
import type { Folding } from '../shared/Split';
import { TabBar, TabPanel } from '../shared/Tabs';
import { useText } from '../shared/language';
import { indexIn } from '../sheet/state/selection';
import { useSheet } from '../sheet/state/sheet';
import { useBatch } from '../store/batch';
import type { Api } from '../store/bridge/connection';
import { useSession } from '../store/session';
import { useWorkerQuery } from '../store/use-worker-query';
import { FieldList } from './FieldList';
import './inspector.css';

const TABS = ['tileInvoice', 'tileMetadata', 'tileFiles'] as const;

function TileFiles({ tile: { files, rawFolders } }: { tile: TileView }): ReactNode {
  const t = useText();
  if (files.length === 0) return <p className="placeholder">{t('noFilesInRow')}</p>;
  return (
    <>
      <h3>{rawFolders.map((folder) => `${folder}/`).join(', ') || t('filesNotSaved')}</h3>
      <ul className="tile-files">
        {files.map(({ slot, name, path, size }) => (
          <li key={slot}>
            <File aria-hidden />
            <span className="spacer">
              {name}
              <small className="muted">{path ?? t('fileNotResolved')}</small>
            </span>
            {size !== undefined && <span className="muted">{formatSize(size)}</span>}
          </li>
        ))}
      </ul>
    </>
  );
}

export function Inspector({ isFolded, onFold }: Folding): ReactNode {
  const t = useText();
  const foldButton = (
    <IconButton
      icon={isFolded ? PanelRightOpen : PanelRightClose}
      label={t(isFolded ? 'unfoldInspector' : 'foldInspector')}
      onClick={() => onFold(!isFolded)}
    />
  );
  return (
    <aside className={isFolded ? 'pane inspector folded' : 'pane inspector'} aria-label={t('inspector')}>
      {isFolded ? foldButton : <TilePreview foldButton={foldButton} />}
    </aside>
  );
}

function TilePreview({ foldButton }: { foldButton: ReactNode }): ReactNode {
  const t = useText();
  const index = useSheet(({ order, active }) => indexIn(order, Math.max(0, active.row)));
  const firstRow = useBatch((state) => state.draft.table?.firstRow) ?? 0;
  const dialect = useSession((settings) => settings.dialect);
  const shown = useWorkerQuery(
    useCallback(async (api: Api) => ({ index, tile: await api.tile(index, dialect) }), [index, dialect]),
  );
  const [showsJson, setShowsJson] = useState(false);
  const [tab, setTab] = useState<(typeof TABS)[number]>('tileInvoice');
  const { tile } = shown ?? {};
  const rowNumber = firstRow + (shown?.index ?? 0);
  const isLeftOut = useBatch((state) => isRowLeftOut(state.rowViews.get(shown?.index ?? 0)));
  const documentView = (document: TileView['metadata']): ReactNode => {
    if (!document) return <p className="placeholder">{t('noMetadata')}</p>;
    return showsJson ? <pre>{document.json}</pre> : <FieldList fields={document.fields} rowNumber={rowNumber} />;
  };

  return (
    <>
      <div className="pane-bar">
        <h2>{t('rowNumber', { row: rowNumber })}</h2>
        <code className="muted clip spacer">{tile && showsJson && `→ ${tile.folder}/`}</code>
        {foldButton}
      </div>
      {tile ? (
        <>
          <div className="pane-bar">
            <TabBar label="inspector" tabs={TABS} selected={tab} onSelect={setTab} />
            <span className="spacer" />
            <button className="button small" aria-pressed={showsJson} onClick={() => setShowsJson(!showsJson)}>
              JSON
            </button>
          </div>
          <TabPanel tab={tab} className="inspector-body" tabIndex={0}>
            {tab === 'tileFiles' ? (
              <TileFiles tile={tile} />
            ) : (
              documentView(tab === 'tileInvoice' ? tile.invoice : tile.metadata)
            )}
          </TabPanel>
        </>
      ) : (
        shown && <p className="placeholder">{t(isLeftOut ? 'noTileLeftOut' : 'noTile')}</p>
      )}
    </>
  );
}
