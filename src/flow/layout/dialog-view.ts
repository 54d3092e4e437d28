// The content of a flow's dialog. It has no JSX and imports no React: see `DialogTools`.
import type { ComponentType } from 'react';
import type { ModalProps } from '../../core/contract/control.js';
import type { Layout, LayoutProps } from '../../core/contract/flow-control.js';
import type { FlowStore } from '../../core/runtime/entry.js';
import { freezer } from './freezer.js';
import type { DialogTools, SlotView, StepListProps } from './tools.js';
import { WebSteps } from './web-steps.js';

export interface DialogViewProps extends ModalProps<unknown> {
  layout: Layout;
  store: FlowStore;
  getSlots(): SlotView[];
  tools: DialogTools;
}

export function DialogView({ layout, store, getSlots, tools, modal: { isTop, state } }: DialogViewProps) {
  const { createElement, useMemo, useSyncExternalStore } = tools.react;
  const flow = useSyncExternalStore(store.subscribe, store.getControl);
  const isEntering = state === 'opening';
  const steps = useMemo(
    () => createElement(Steps, { store, getSlots, tools, isTop, isEntering }),
    [createElement, store, getSlots, tools, isTop, isEntering],
  );
  return layout === true ? steps : createElement(layout as ComponentType<Pick<LayoutProps, 'flow'>>, { flow }, steps);
}

type StepsProps = Pick<DialogViewProps, 'store' | 'getSlots' | 'tools'> & { isTop: boolean; isEntering: boolean };

function Steps({ store, getSlots, tools, isTop, isEntering }: StepsProps) {
  const { createElement, useSyncExternalStore } = tools.react;
  const slots = useSyncExternalStore(store.subscribe, getSlots);
  const current = slots.findLast(({ isAway }) => !isAway);
  const isWaiting = useSyncExternalStore(
    store.subscribe,
    () => current?.entry.actor?.getSnapshot().matches({ opening: 'suspended' }) ?? true,
  );
  const render = (slot: SlotView) => createElement(Content, { slot, tools, isTop, isEntering });
  const list: StepListProps = { slots, current, isWaiting, isTop, render, store, tools };
  return createElement(tools.config.platform.StepList ?? WebSteps, list);
}

type ContentProps = Pick<StepsProps, 'tools' | 'isTop' | 'isEntering'> & { slot: SlotView };

function Content({ slot: { runtime, entry, overrides: own, isAway }, tools, isTop, isEntering }: ContentProps) {
  const { createElement, Suspense, useMemo } = tools.react;
  // A step has no shell, so its entrance is the dialog's.
  const overrides = useMemo(() => (isEntering ? { state: 'opening' as const, ...own } : own), [isEntering, own]);
  const step = tools.renderStep({ runtime, entry, overrides, isTop });
  return createElement(Suspense, null, isAway && freezer(tools.react), step);
}
