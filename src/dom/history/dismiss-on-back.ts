import { createActor, waitFor } from 'xstate';
import { createHistoryMachine } from '../../../machines/history.js';
import { topOf } from '../../../machines/tickets.js';
import type { Modals } from '../../core/contract/manager.js';
import { askToDismiss } from '../../core/runtime/commands.js';
import { bindingOf } from '../../core/runtime/create-manager.js';
import { modals as defaultModals } from '../../core/runtime/create-modals.js';
import type { Runtime } from '../../core/runtime/runtime.js';

/** Our entry is known by this key in `history.state`. The rest of the state is the router's, and is kept. */
const MARK = 'modal-machine';

const markOf = (): 'open' | 'passed' | undefined => history.state?.[MARK];
const marked = (mark: 'open' | 'passed') => ({ ...history.state, [MARK]: mark });

function createKeeper(runtime: Runtime) {
  let entryUrl: string | undefined;
  const isOnEntry = () => {
    if (markOf()) entryUrl = location.href;
    return Boolean(markOf());
  };
  const machine = createHistoryMachine().provide({
    guards: {
      hasOpenModal: () => Boolean(topOf(runtime.tickets.stack)),
      isScreenClear: () => runtime.tickets.stack.length === 0,
      isOnEntry,
      isBelowEntry: () => !markOf() && location.href === entryUrl,
      wasPassedBackwards: () => markOf() === 'passed',
    },
    actions: {
      pushEntry() {
        entryUrl = location.href;
        // Safari throws after 100 pushes in ten seconds. The modal then does without an entry.
        void runtime.guard(() => history.pushState(marked('open'), ''));
      },
      togglePassed: () => history.replaceState(marked(markOf() === 'open' ? 'passed' : 'open'), ''),
      goBack: () => history.back(),
      goForward: () => history.forward(),
    },
  });
  return { keeper: createActor(machine), isSamePage: () => location.href === entryUrl };
}

let disconnectLast: (() => void) | undefined;

/**
 * Makes the browser's Back button dismiss the top modal, or step a flow back. Gives the function that undoes this.
 * A page has one history, so a second call replaces the first.
 */
export function dismissOnBack(modals: Pick<Modals, 'actor'> = defaultModals): () => void {
  const { runtime } = bindingOf(modals);
  if (typeof window === 'undefined') return () => {};
  disconnectLast?.();

  const { keeper, isSamePage } = createKeeper(runtime);
  const isMoving = () => keeper.getSnapshot().hasTag('moving');
  const changed = () => keeper.getSnapshot().status === 'active' && keeper.send({ type: 'changed' });
  keeper.on('backPressed', () => {
    const top = runtime.entries.get(topOf(runtime.tickets.stack)?.id ?? '');
    if (top) askToDismiss(top, 'back');
    changed();
  });

  const listeners = new AbortController();
  const { signal } = listeners;
  function onPop(event: Event) {
    // To the router nothing has happened: it would run loaders again, ask blockers, or drop a navigation under way.
    if ((isMoving() || keeper.getSnapshot().matches('guarding')) && isSamePage()) event.stopImmediatePropagation();
    keeper.send({ type: 'popped' });
  }
  window.addEventListener('popstate', onPop, { capture: true, signal });
  // Only the Navigation API tells of a router's `pushState`, after which an open modal needs a new entry.
  const { navigation } = window as { navigation?: EventTarget };
  const onNavigate = (event: Event & { navigationType?: string }) =>
    event.navigationType !== 'traverse' && setTimeout(changed);
  navigation?.addEventListener('currententrychange', onNavigate, { signal });

  // Going back takes a while, and would undo a navigation that follows the `await`.
  const gate = () => (isMoving() ? waitFor(keeper, () => !isMoving()) : undefined);
  runtime.settleGates.add(gate);
  const subscription = runtime.root.subscribe(changed);
  keeper.start();

  disconnectLast = () => {
    listeners.abort();
    subscription.unsubscribe();
    runtime.settleGates.delete(gate);
    keeper.stop();
  };
  return disconnectLast;
}
