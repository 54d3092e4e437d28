'use client';

import { Children, isValidElement, type ReactNode, useContext, useEffect, useLayoutEffect, useState } from 'react';
import { waitFor } from 'xstate';
import { emptyWindow, type Layer } from '../../../machines/placement.js';
import { NATIVE_CAP } from '../../../machines/screen.js';
import { askToDismiss } from '../../core/runtime/commands.js';
import { bindingOf } from '../../core/runtime/create-manager.js';
import type { Entry } from '../../core/runtime/entry.js';
import { createUnmountWatch } from '../../core/runtime/outlets.js';
import type { Runtime } from '../../core/runtime/runtime.js';
import { useModals } from '../../react/hooks.js';
import { shellFor } from '../../react/modal-view.js';
import type { RenderConfig } from '../../react/platform.js';
import { getScreen } from './screen.js';
import { Window, WindowContext } from './window.js';

let lastId = 0;

function layersOf(children: ReactNode, runtime: Runtime, origin: Pick<Layer, 'home' | 'within'>) {
  return Children.toArray(children).flatMap((element): Layer | [] => {
    if (!isValidElement<{ entry: Entry; config: RenderConfig }>(element)) return [];
    const { entry, config } = element.props;
    return {
      ...origin,
      id: entry.id,
      bare: entry.kind === 'modal' && shellFor(entry.options, config) === null,
      manager: runtime,
      isOpen: () => runtime.tickets.stack.some(({ id, closing }) => id === entry.id && !closing),
      rank: () => runtime.tickets.stack.findIndex(({ id }) => id === entry.id),
      element,
      dismiss: (reason) => askToDismiss(entry, reason),
    };
  });
}

/** Holds a handle back until its window has gone: the caller's next line may open the camera or the share sheet. */
function untilWindowHasLeft(runtime: Runtime, host: string) {
  const screen = getScreen();
  const isClear = (snapshot: ReturnType<typeof screen.getSnapshot>) =>
    !snapshot.matches('dismissing') &&
    emptyWindow(snapshot.context) === undefined &&
    snapshot.context.layers.every(({ id, home }) => home !== host || runtime.entries.has(id));
  // At worst the window has yet to arrive, and then to leave.
  return isClear(screen.getSnapshot()) ? undefined : waitFor(screen, isClear, { timeout: 3 * NATIVE_CAP });
}

/** Hands one provider's or scope's modals to the screen machine, and renders those that it places here. */
export function Host({ children }: { children: ReactNode }) {
  const { runtime } = bindingOf(useModals());
  const within = useContext(WindowContext);
  const [{ host, watch }] = useState(() => ({ host: `host-${++lastId}`, watch: createUnmountWatch() }));

  useLayoutEffect(() => {
    getScreen().send({ type: 'layers', host, layers: layersOf(children, runtime, { home: host, within }) });
  }, [children, runtime, host, within]);

  useEffect(() => {
    watch.mounted();
    return () => watch.unmounted(() => getScreen().send({ type: 'unmounted', host }));
  }, [watch, host]);

  useEffect(() => {
    const gate = () => untilWindowHasLeft(runtime, host);
    runtime.settleGates.add(gate);
    return () => void runtime.settleGates.delete(gate);
  }, [runtime, host]);

  return <Window host={host} />;
}
