// The elements around a dialog's steps, on the web.
import type { ShellSettings } from '../../core/contract/control.js';
import { easeHeight, followParent, introduce, scrollToTop, shownHeight } from './step-change.js';
import { StepElement } from './step-element.js';
import type { SlotView, StepListProps } from './tools.js';

const NO_ROOM = { position: 'absolute' };

const isAwaited = ({ entry }: SlotView) => !entry.outcome && entry.actor?.getSnapshot().matches({ open: 'idle' });

export function WebSteps({ slots, current, isWaiting, isTop, render, store, tools }: StepListProps) {
  const { createElement, useLayoutEffect, useMemo, useRef } = tools.react;
  const { labels, platform } = tools.config;
  const list = useRef<HTMLElement>(null);
  const elements = useRef(new WeakMap<object, StepElement>()).current;
  const elementOf = ({ identity }: SlotView) =>
    elements.get(identity) ?? (elements.set(identity, new StepElement()).get(identity) as StepElement);
  const arrival = current?.arrival;
  // Read while the step before is still there. The step that the dialog mounts with has none.
  const heightBefore = useMemo(() => (list.current ? shownHeight(list.current) : undefined), [arrival]);

  function swap() {
    // In this order, or a radio button that comes would uncheck its namesake in the step that goes.
    for (const slot of slots) if (slot.isAway) elementOf(slot).putAway();
    for (const slot of slots) if (!slot.isAway) elementOf(slot).bringBack();
    if (list.current) scrollToTop(list.current);
  }

  useLayoutEffect(() => followParent(list.current as HTMLElement), []);
  useLayoutEffect(() => {
    const element = current && elementOf(current);
    if (!list.current || !element?.frame || isWaiting) return;
    const isFirst = heightBefore === undefined;
    if (!isFirst) introduce(element.frame, store.getControl().direction);
    // Another shell has its own idea of where focus starts.
    if (isFirst && !(isTop && list.current.closest('.mm-panel'))) return;
    const { initialFocus } = (current?.entry.options.settings ?? {}) as ShellSettings;
    const stopWaiting = element.takeFocus((frame) => platform.enter?.(frame, initialFocus), isTop);
    const stopEasing = isFirst ? undefined : easeHeight(list.current, element.frame, heightBefore);
    return () => {
      stopWaiting?.();
      stopEasing?.();
    };
  }, [arrival, isWaiting]);

  const onScreen = slots.flatMap((slot) => (slot.isAway ? [] : slot.arrival)).join();
  return createElement(
    'div',
    { className: 'mm-steps', ref: list, style: isWaiting ? { height: heightBefore } : undefined },
    createElement(BeforeSiblings, { key: 'swap', run: swap, on: onScreen, tools }),
    slots.map((slot) => {
      const element = elementOf(slot);
      element.isAnswered = () => !isAwaited(slot);
      return createElement(
        'div',
        { key: slot.key, className: 'mm-step', role: 'group', tabIndex: -1, hidden: slot.isAway },
        createElement('div', { ref: element.attach, style: { display: 'contents' } }, render(slot)),
      );
    }),
    isWaiting &&
      createElement(
        'div',
        { className: 'mm-step-wait', role: 'progressbar', 'aria-label': labels.pending },
        // Shells name a dialog by its heading, and no step has one to show yet.
        createElement('span', { role: 'heading', 'aria-level': 2, 'aria-label': labels.pending, style: NO_ROOM }),
      ),
  );
}

/** React runs this before it inserts a later sibling, and before any layout effect, which may measure or take focus. */
function BeforeSiblings({ run, on, tools }: { run(): void; on: string } & Pick<StepListProps, 'tools'>) {
  tools.react.useInsertionEffect(run, [on]);
  return null;
}
