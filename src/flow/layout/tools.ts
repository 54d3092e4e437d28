import type * as React from 'react';
import type { ModalControl, ShellSettings } from '../../core/contract/control.js';
import type { ModalEntry } from '../../core/runtime/entry.js';
import type { Runtime } from '../../core/runtime/runtime.js';

export interface StepViewProps {
  runtime: Runtime;
  entry: ModalEntry;
  isTop: boolean;
  /** Members of the control that are not the entry's own. */
  overrides?: Partial<ModalControl>;
}

type Lent =
  'createElement' | 'Suspense' | `use${'InsertionEffect' | 'LayoutEffect' | 'Memo' | 'Ref' | 'SyncExternalStore'}`;

/** What the provider lends to a flow's dialog. `modal-machine/core` has flows, and must load where React is not. */
export interface DialogTools {
  react: Pick<typeof React, Lent>;
  renderStep(step: StepViewProps): React.ReactNode;
  /** Moves focus into an element. Only the web has one. */
  enter?(element: HTMLElement, initialFocus: ShellSettings['initialFocus']): void;
}
