'use client';

import { createContext } from 'react';
import type { DialogAria, ModalControl } from '../core/contract/control.js';
import type { Modals } from '../core/contract/manager.js';
import type { ModalEntry } from '../core/runtime/entry.js';
import type { RenderConfig } from './platform.js';

/** Empty for the default manager: the lazy entry imports this file, and must not bring the manager with it. */
export const ManagerContext = createContext<Modals | undefined>(undefined);
export const ConfigContext = createContext<RenderConfig | undefined>(undefined);
export const ControlContext = createContext<ModalControl | undefined>(undefined);

/** What the library's own shells and adapters know of a modal, beyond its control. */
export interface ShellLink {
  config: RenderConfig;
  aria: DialogAria;
  entry: ModalEntry;
  /** Call while first rendering: the entrance and exit will be reported, and so are waited for even in bare content. */
  willReport(): void;
}

export const ShellContext = createContext<ShellLink | undefined>(undefined);
