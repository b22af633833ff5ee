import { createContext, use, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

export const HeaderSlot = createContext<Element | null>(null);

/** Puts a view's own tools in the page's header. */
export function HeaderTools({ children }: { readonly children: ReactNode }): ReactNode {
  const slot = use(HeaderSlot);
  return slot && createPortal(children, slot);
}
