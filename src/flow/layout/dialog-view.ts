// The content of a flow's dialog. It has no JSX and imports no React: see `DialogTools`.
import type { ComponentType, ReactNode } from 'react';
import type { ModalControl, ModalProps, ShellSettings } from '../../core/contract/control.js';
import type { Layout, LayoutProps } from '../../core/contract/flow-control.js';
import type { FlowStore } from '../../core/runtime/entry.js';
import { easeHeight, introduce, StepElement } from './step-element.js';
import type { DialogTools, StepViewProps } from './tools.js';

/** A slot, as it is rendered. */
export interface SlotView extends Omit<StepViewProps, 'isTop'> {
  key: string;
  arrival: string;
  isAway: boolean;
  overrides: Partial<ModalControl>;
}

export interface DialogViewProps extends ModalProps<unknown> {
  layout: Layout;
  store: FlowStore;
  getSlots(): SlotView[];
  tools: DialogTools;
}

export function DialogView({ layout, store, getSlots, tools, modal: { isTop } }: DialogViewProps) {
  const { createElement, useMemo, useSyncExternalStore } = tools.react;
  const flow = useSyncExternalStore(store.subscribe, store.getControl);
  const steps = useMemo(
    () => createElement(Steps, { store, getSlots, tools, isTop }),
    [createElement, store, getSlots, tools, isTop],
  );
  return layout === true ? steps : createElement(layout as ComponentType<Pick<LayoutProps, 'flow'>>, { flow }, steps);
}

type StepsProps = Pick<DialogViewProps, 'store' | 'getSlots' | 'tools'> & { isTop: boolean };

function Steps({ store, getSlots, tools, isTop }: StepsProps) {
  const { createElement, Suspense, useLayoutEffect, useMemo, useRef, useSyncExternalStore } = tools.react;
  const slots = useSyncExternalStore(store.subscribe, getSlots);
  const current = slots.findLast(({ isAway }) => !isAway);
  const arrival = current?.arrival;
  const list = useRef<HTMLElement>(null);
  // Read while the step before is still there. The first step that the dialog mounts with has none.
  const heightBefore = useMemo(() => list.current?.offsetHeight, [arrival]);

  useLayoutEffect(() => {
    const step = [...(list.current?.children ?? [])].findLast((child) => !(child as HTMLElement).hidden);
    if (!list.current || !step || heightBefore === undefined) return;
    introduce(step as HTMLElement, store.getControl().direction);
    const { initialFocus } = (current?.entry.options.settings ?? {}) as ShellSettings;
    if (isTop) tools.enter?.(step as HTMLElement, initialFocus);
    return easeHeight(list.current, step, heightBefore);
  }, [arrival]);

  const children = slots.map(({ key, arrival: _, isAway, ...step }) => {
    const content = createElement(
      Suspense,
      null,
      createElement(Frozen, { isAway }, tools.renderStep({ ...step, isTop })),
    );
    return tools.enter
      ? createElement(WebSlot, { key, isAway, tools, isAnswered: () => !isAwaited(step) }, content)
      : createElement(Suspense, { key }, content);
  });
  return tools.enter ? createElement('div', { className: 'mm-steps', ref: list }, children) : children;
}

const isAwaited = ({ entry }: Pick<SlotView, 'entry'>) =>
  !entry.outcome && entry.actor?.getSnapshot().matches({ open: 'idle' });

const NEVER = /* @__PURE__ */ new Promise<never>(() => {});

/**
 * A suspended tree keeps its state, but is hidden, renders no more, and gives up its refs and layout effects. So form
 * libraries let go of its fields. `<Activity>` would do as much, but not in React 18.
 */
function Frozen({ isAway, children }: { isAway: boolean; children?: ReactNode }) {
  if (isAway) throw NEVER;
  return children;
}

interface WebSlotProps {
  isAway: boolean;
  isAnswered(): boolean;
  tools: DialogTools;
  children?: ReactNode;
}

function WebSlot({ isAway, isAnswered, tools, children }: WebSlotProps) {
  const { createElement, useInsertionEffect, useMemo } = tools.react;
  const element = useMemo(() => new StepElement(), []);
  element.isAnswered = isAnswered;
  // Before any layout effect, so that a step that returns can measure itself and take focus.
  useInsertionEffect(() => (isAway ? element.putAway() : undefined), [element, isAway]);
  const content = createElement('div', { ref: element.attach, style: { display: 'contents' } }, children);
  return createElement('div', { className: 'mm-step', role: 'group', tabIndex: -1, hidden: isAway }, content);
}
