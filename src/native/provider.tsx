'use client';

import type { Platform } from '../react/platform.js';
import { Provider, type ProviderProps } from '../react/provider.js';
import { useShallow } from '../react/use-kept.js';
import { type Look, LookContext } from './device/look.js';
import { Curtain } from './shell/curtain.js';
import { DefaultShell } from './shell/shell.js';
import { StepList } from './steps/step-list.js';
import { views } from './views/views.js';
import { Host } from './windows/host.js';

export interface ModalProviderProps extends ProviderProps, Look {}

const native: Platform = { Shell: DefaultShell, Curtain, views, Host, StepList };

/** Renders a manager's modals. Put it inside the contexts that their content needs. */
export function ModalProvider({ colorScheme, insets, ...props }: ModalProviderProps) {
  const look = useShallow({ colorScheme, insets: useShallow(insets) });
  return (
    <LookContext.Provider value={look}>
      <Provider {...props} platform={native} />
    </LookContext.Provider>
  );
}
