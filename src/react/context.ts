'use client';

import { createContext } from 'react';
import type { DialogAria, ModalControl } from '../core/control.js';
import { modals } from '../core/create-modals.js';
import type { Modals } from '../core/types.js';
import type { RenderConfig } from './platform.js';

export const ManagerContext = createContext<Modals>(modals);
export const ConfigContext = createContext<RenderConfig | undefined>(undefined);
export const ControlContext = createContext<ModalControl | undefined>(undefined);

/** What the library's own shells and adapters know of a modal, beyond its control. */
export interface Frame {
  config: RenderConfig;
  aria: DialogAria;
  /** The id of the flow whose step this is. */
  flow: string | undefined;
  /** Call while first rendering: bare content will report its entrance and exit, so they are waited for. */
  promiseReports(): void;
  /** The default shell calls this, so that a flow keeps its curtain when another shell wraps it. */
  keepCurtain(settings: object): void;
}

export const FrameContext = createContext<Frame | undefined>(undefined);
