import { type ReactNode, useEffect, useState } from 'react';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { Guarded } from './Guarded';
import { useText } from './language';
import { useRemembered } from './remembered';

export interface Folding {
  isFolded: boolean;
  onFold: (isFolded: boolean) => void;
}

interface Props {
  /** The side pane's size, and whether it is folded, are remembered under this. */
  name: 'problems' | 'inspector';
  orientation: 'horizontal' | 'vertical';
  /** In pixels, for the window as it is, until the user resizes the pane. */
  usualSize: () => number;
  leastSize: number;
  startsFolded?: boolean;
  /** It has too little to show to need room. */
  isSmall?: boolean;
  side?: (folding: Folding) => ReactNode;
  children: ReactNode;
}

/** A main pane, and beside or below it one that can be resized and folded. */
export function Split({
  name,
  orientation,
  usualSize,
  leastSize,
  startsFolded,
  isSmall,
  side,
  children,
}: Props): ReactNode {
  const t = useText();
  const [size, rememberSize] = useRemembered(`${name}.size`);
  const [folded, rememberFolded] = useRemembered(`${name}.folded`);
  const panel = usePanelRef();
  const isFolded = folded === undefined ? startsFolded === true : folded === 'true';
  const pane = side && <Guarded>{side({ isFolded, onFold: (folds) => rememberFolded(String(folds)) })}</Guarded>;
  const isOpen = side !== undefined && !isFolded && !isSmall;
  const [startSize, setStartSize] = useState(() => Number(size) || usualSize());
  const onResized = (): void => {
    // The panes have their new size once they are drawn.
    requestAnimationFrame(() => panel.current && rememberSize(String(Math.round(panel.current.getSize().inPixels))));
  };
  // Zooming, or leaving a large monitor, changes the window under an open page.
  useEffect(() => {
    if (size !== undefined) return;
    const follow = (): void => {
      setStartSize(usualSize());
      requestAnimationFrame(() => panel.current?.resize(usualSize()));
    };
    addEventListener('resize', follow);
    return () => removeEventListener('resize', follow);
  }, [size, usualSize, panel]);
  if (!isOpen && size !== undefined && startSize !== Number(size)) setStartSize(Number(size));
  return (
    <div className={`split ${orientation}`}>
      <Group orientation={orientation} onLayoutChanged={(_, { isUserInteraction }) => isUserInteraction && onResized()}>
        <Panel id={`beside-${name}`} minSize="30%">
          {children}
        </Panel>
        {isOpen && <Separator className="splitter" aria-label={t('resizePane', { name: t(name) })} />}
        {isOpen && (
          <Panel
            id={name}
            panelRef={panel}
            defaultSize={startSize}
            minSize={leastSize}
            groupResizeBehavior="preserve-pixel-size"
          >
            {pane}
          </Panel>
        )}
      </Group>
      {!isOpen && pane}
    </div>
  );
}
