'use client';

import { useEffect } from 'react';
import type { Platform } from '../react/platform.js';
import { Provider, type ProviderProps } from '../react/provider.js';
import { Foreign } from './layers/foreign.js';
import { Arrival } from './layers/input/arrival.js';
import { enter } from './layers/input/focus.js';
import { watchFocus } from './layers/input/openers.js';
import { dropStrayInput } from './layers/input/stray-input.js';
import { all } from './layers/listen.js';
import { speakLostFocus } from './layers/speech.js';
import { Curtain } from './shell/curtain.js';
import { DefaultShell } from './shell/shell.js';
import { views } from './shell/views.js';

export interface ModalProviderProps extends ProviderProps {
  /** Where the default shell is portalled. @default document.body */
  container?: Element | null;
}

const web: Platform = { Shell: DefaultShell, Curtain, Foreign, Arrival, enter, views };

/** Renders a manager's modals. Put it inside the contexts that their content needs. */
export function ModalProvider(props: ModalProviderProps) {
  const view = props.container?.ownerDocument.defaultView;
  useEffect(() => {
    const home = view ?? window;
    return all(dropStrayInput(home), watchFocus(home), speakLostFocus(home));
  }, [view]);
  return <Provider {...props} platform={web} />;
}
