'use client';

import type { Platform } from '../react/platform.js';
import { Provider, type ProviderProps } from '../react/provider.js';
import { Foreign } from './layers/foreign.js';
import { Curtain } from './shell/curtain.js';
import { DefaultShell } from './shell/shell.js';
import { views } from './shell/views.js';

export interface ModalProviderProps extends ProviderProps {
  /** Where the default shell is portalled. @default document.body */
  container?: Element | null;
}

const web: Platform = { Shell: DefaultShell, Curtain, Foreign, views };

/** Renders a manager's modals. Put it inside the contexts that their content needs. */
export function ModalProvider(props: ModalProviderProps) {
  return <Provider {...props} platform={web} />;
}
