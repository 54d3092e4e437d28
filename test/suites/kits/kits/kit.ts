import type { ReactNode } from 'react';

/**
 * Each kit's module exports its `Dialog`, written as an app would. It may add a `Provider`, and a `Variant`: another
 * of the kit's components that takes the same adapter.
 */
export interface DialogProps {
  /** Shown in the kit's own title element. */
  title?: string;
  /** Switches the animation off, in the kit's own way. */
  still?: boolean;
  children: ReactNode;
}
