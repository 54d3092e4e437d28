'use client';

import {
  type ReactNode,
  type SyntheticEvent,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { createPortal } from 'react-dom';
import { find } from '../../../machines/tickets.js';
import { createUnmountWatch } from '../../core/runtime/outlets.js';
import { useModals } from '../../react/hooks.js';
import { returnFocus } from './input/openers.js';
import { addLayer, arrange, createLayer, type Layer, type LayerWishes, removeLayer, topLayer } from './layers.js';

interface Props extends LayerWishes {
  container: unknown;
  children: ReactNode;
}

/** Renders its children in a layer above the page. */
export function LayerPortal({ container, children, ...wishes }: Props) {
  const { actor } = useModals();
  const [layer] = useState(() =>
    createLayer((container as Element | null) ?? document.body, () => actor.getSnapshot().context.stack, wishes),
  );

  useLayoutEffect(() => {
    const before = layer.wishes;
    layer.wishes = wishes;
    const isChanged = (['dim', 'lockScroll', 'leaving'] as const).some((wish) => before[wish] !== wishes[wish]);
    // Under another layer, it may have new children to cover.
    if (isChanged || layer !== topLayer()) arrange();
  });

  return (
    <>
      <Placement layer={layer} />
      {createPortal(children, layer.host)}
    </>
  );
}

/** It comes before the portal, so that the page is covered before content mounts popups of its own, or takes focus. */
function Placement({ layer }: { layer: Layer }) {
  const { actor } = useModals();
  const [watch] = useState(createUnmountWatch);
  const isHidden = useRef(false);

  // Suspense tears down layout effects when it hides a tree, and no others.
  useLayoutEffect(() => {
    isHidden.current = false;
    return () => {
      isHidden.current = true;
    };
  }, []);

  // Neither StrictMode nor Suspense repeats an insertion effect, and layout is still clean enough to measure for free.
  useInsertionEffect(() => {
    addLayer(layer);
    return () => removeLayer(layer);
  }, [layer]);

  // The modal's handle settles after this: React runs the passive effects of a store's change in the same task.
  useEffect(() => {
    const { host } = layer;
    const leave = () => {
      removeLayer(layer);
      host.remove();
      returnFocus(host.ownerDocument);
    };
    watch.mounted();
    // React commits nothing under a boundary that is suspended, not even the removal of a modal that has ended.
    const { unsubscribe } = actor.subscribe(() => {
      if (isHidden.current && host.isConnected && !find(layer.stack(), layer.wishes.id)) leave();
    });
    return () => {
      unsubscribe();
      // Children that remain mean StrictMode's rehearsal, or an <Activity> that hides them for good.
      if (host.firstChild) watch.unmounted(leave);
      else leave();
    };
  }, [actor, layer, watch]);

  return null;
}

/** Whether a node is in the layer that has the user's attention. */
export const isOnTop = (node: Element) => node.parentNode === topLayer()?.host;

export const classes = (own: string, added: string | undefined) => (added ? `${own} ${added}` : own);

/** Stops React's bubbling alone: other kits' listeners on the document still need the native event. */
function contain(event: SyntheticEvent) {
  event.isPropagationStopped = () => true;
}

const EVENTS =
  'Click DoubleClick AuxClick ContextMenu MouseDown MouseUp MouseMove MouseOver MouseOut Wheel ' +
  'PointerDown PointerUp PointerMove PointerOver PointerOut PointerCancel TouchStart TouchEnd TouchMove TouchCancel ' +
  'Drag DragStart DragEnd DragEnter DragLeave DragOver Drop KeyDown KeyUp KeyPress Focus Blur Copy Cut Paste Select ' +
  'BeforeInput Input Change Invalid Submit Reset CompositionStart CompositionUpdate CompositionEnd ' +
  'AnimationStart AnimationEnd AnimationIteration TransitionEnd Load Error Toggle Cancel Close';

/** Props that keep a portal's events from the form or clickable row that its provider or scope is in. */
export const contained = Object.fromEntries(EVENTS.split(' ').map((name) => [`on${name}`, contain]));
