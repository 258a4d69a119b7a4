import { autoUpdate, flip, hide, offset, shift, useFloating } from '@floating-ui/react-dom';
import type { ComponentProps, ReactNode } from 'react';
import { createPortal } from 'react-dom';

interface Props extends ComponentProps<'div'> {
  anchor: Element;
  /** Off a corner, where it covers neither the anchor's row nor its column. */
  isAside?: boolean;
}

const BELOW = [offset(3), flip(), shift({ padding: 8 }), hide()];
const ASIDE = [
  offset(({ rects }) => ({ mainAxis: 2, alignmentAxis: rects.reference.height + 2 })),
  flip({ fallbackPlacements: ['right-end', 'left-start', 'left-end'] }),
  hide(),
];

/** Floats beside an element of the grid without taking the focus, and hides when that scrolls out of view. */
export function Anchored({ anchor, isAside, ...rest }: Props): ReactNode {
  const {
    refs: { setFloating },
    floatingStyles,
    middlewareData,
  } = useFloating({
    elements: { reference: anchor },
    placement: isAside ? 'right-start' : 'bottom-start',
    strategy: 'fixed',
    middleware: isAside ? ASIDE : BELOW,
    whileElementsMounted: autoUpdate,
  });
  return createPortal(
    <div ref={setFloating} style={floatingStyles} hidden={middlewareData.hide?.referenceHidden} {...rest} />,
    document.querySelector('main') ?? document.body,
  );
}
