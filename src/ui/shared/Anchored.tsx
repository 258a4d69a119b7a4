import { autoUpdate, flip, hide, offset, shift, useFloating } from '@floating-ui/react-dom';
import type { ComponentProps, ReactNode } from 'react';
import { createPortal } from 'react-dom';

/** Floats beside an element of the grid without taking the focus, and hides when that scrolls out of view. */
export function Anchored({ anchor, ...rest }: { anchor: Element } & ComponentProps<'div'>): ReactNode {
  const {
    refs: { setFloating },
    floatingStyles,
    middlewareData,
  } = useFloating({
    elements: { reference: anchor },
    placement: 'bottom-start',
    strategy: 'fixed',
    middleware: [offset(3), flip(), shift({ padding: 8 }), hide()],
    whileElementsMounted: autoUpdate,
  });
  return createPortal(
    <div ref={setFloating} style={floatingStyles} hidden={middlewareData.hide?.referenceHidden} {...rest} />,
    document.querySelector('main') ?? document.body,
  );
}
