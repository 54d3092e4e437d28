import { createActor, waitFor } from 'xstate';
import { createHistoryMachine, type HistoryEvent } from '../../../machines/history.js';
import { topOf } from '../../../machines/tickets.js';
import type { Modals } from '../../core/contract/manager.js';
import { askToDismiss } from '../../core/runtime/commands.js';
import { bindingOf } from '../../core/runtime/create-manager.js';
import { modals as defaultModals } from '../../core/runtime/create-modals.js';
import type { Entry } from '../../core/runtime/entry.js';
import type { Runtime } from '../../core/runtime/runtime.js';
import { createHome, go, type Home, hasEntryBelow, isOnSpare, navigationApi, restate } from './home.js';
import { watchProgram } from './program.js';

type Keeper = ReturnType<typeof createKeeper>;

const topEntry = ({ entries, tickets }: Runtime) => entries.get(topOf(tickets.stack)?.id ?? '');

/** The top modal's id, unless code of the program's is at work for it: a submit, a guard or a flow's task. */
function modalAtRest(runtime: Runtime) {
  const dialog = topEntry(runtime);
  // A flow's one dialog is always at rest. Its current step, if there is one, may not be.
  const isStep = (entry: Entry) => entry.kind === 'modal' && entry.within === dialog?.id && !entry.outcome;
  const top = dialog?.kind === 'modal' && dialog.overrides ? [...runtime.entries.values()].findLast(isStep) : dialog;
  const snapshot = top?.kind === 'modal' ? top.actor?.getSnapshot() : undefined;
  const atRest = ['waiting', 'opening', { open: 'idle' }, { open: 'failed' }] as const;
  return atRest.some((state) => snapshot?.matches(state)) ? top?.id : undefined;
}

function createKeeper(runtime: Runtime, home: Home) {
  // Safari throws after 100 writes in ten seconds. Back then goes uncaught, and the app lives.
  const safely = (write: () => void) => () => void runtime.guard(write);
  const machine = createHistoryMachine().provide({
    guards: {
      hasOpenModal: () => Boolean(topEntry(runtime)),
      isScreenClear: () => runtime.tickets.stack.length === 0,
      canCatchBack: () => isOnSpare() || hasEntryBelow(),
      isOnSpare,
      isBelowSpare: home.isJustAbove,
      cameUpToSpare: home.isCopied,
      isHome: home.isCurrent,
      homeIsSpare: home.isSpare,
      isMeantForModal: ({ context: { asked } }) =>
        asked?.delta === -1 && asked.over !== undefined && asked.over === modalAtRest(runtime),
    },
    actions: {
      pushSpare: safely(home.pushSpare),
      renewSpare: safely(home.renewSpare),
      takeOverFromSpare: safely(home.takeOverFromSpare),
      leaveSpare: home.leaveSpare,
      restoreScroll: home.restoreScroll,
      goHome: home.return,
      followBrowser: home.note,
      goForward: () => go(1),
      makeMove: ({ context: { asked } }) => asked && go(asked.delta),
      tellRouter: () => setTimeout(() => dispatchEvent(new PopStateEvent('popstate', { state: history.state }))),
    },
  });
  return createActor(machine);
}

const isMoving = (keeper: Keeper) => keeper.getSnapshot().hasTag('moving');

function hearProgram(runtime: Runtime, keeper: Keeper, home: Home, signal: AbortSignal) {
  const held: (() => void)[] = [];
  // A write would then land on another page's entry.
  const isAway = () => keeper.getSnapshot().matches({ browser: 'returning' });
  keeper.subscribe(() => {
    if (!isAway()) for (const write of held.splice(0)) void runtime.guard(write);
  });

  function write(run: () => void, isPush: boolean) {
    if (isAway()) return void held.push(() => write(run, isPush));
    run();
    home.note();
    if (isPush) keeper.send({ type: 'program.pushed' });
  }
  function move(delta: number) {
    const concernsUs = delta < 0 && (Boolean(topEntry(runtime)) || isOnSpare() || isMoving(keeper));
    keeper.send(concernsUs ? { type: 'program.back', delta, over: modalAtRest(runtime) } : { type: 'unsettle' });
    return concernsUs;
  }
  watchProgram({ write, move }, signal);
}

function hearBrowser(keeper: Keeper, home: Home, signal: AbortSignal) {
  const navigation = navigationApi();
  const unsettle = () => keeper.send({ type: 'unsettle' });
  let unmask: (() => void) | undefined;

  function onNavigate(event: NavigateEvent) {
    const { destination, navigationType, userInitiated, cancelable } = event;
    if (!destination.sameDocument) return event.downloadRequest === null && unsettle();
    const delta = destination.index - (navigation?.currentEntry?.index ?? 0);
    // A page that is chosen from the Back button's menu is meant.
    if (navigationType !== 'traverse' || !userInitiated || delta < -1) return;
    const move: HistoryEvent = { type: 'user.move', isBack: delta < 0, stopped: cancelable };
    if (!keeper.getSnapshot().can(move)) return;
    home.note();
    event.preventDefault();
    if (cancelable) setTimeout(restate);
    keeper.send(move);
  }

  // A router that started before us hears `popstate` first. It must not see the page that we are about to undo.
  function onEntryChange({ navigationType }: NavigationCurrentEntryChangeEvent) {
    if (navigationType === 'traverse' && keeper.getSnapshot().matches({ browser: 'overrun' })) unmask = home.disguise();
  }

  function onPop(event: Event) {
    unmask?.();
    unmask = undefined;
    keeper.send({ type: 'popped', hide: () => event.stopImmediatePropagation() });
  }

  navigation?.addEventListener('navigate', onNavigate, { signal });
  navigation?.addEventListener('currententrychange', onEntryChange, { signal });
  addEventListener('popstate', onPop, { capture: true, signal });
  for (const type of ['pointerdown', 'keydown', 'click', 'pageshow']) {
    addEventListener(type, () => keeper.send({ type: 'user.input' }), { capture: true, signal });
  }
  // No longer than needed, as this listener keeps a page out of Firefox's back-forward cache.
  keeper.subscribe(() => {
    if (!navigation && isOnSpare()) addEventListener('beforeunload', unsettle, { signal });
    else removeEventListener('beforeunload', unsettle);
  });
}

let disconnectLast: (() => void) | undefined;

/**
 * Makes the browser's Back button dismiss the top modal, or step a flow back. Call it before your router starts.
 * Gives the function that undoes this. A page has one history, so a second call replaces the first.
 */
export function dismissOnBack(modals: Pick<Modals, 'actor'> = defaultModals): () => void {
  const { runtime } = bindingOf(modals);
  if (typeof window === 'undefined') return () => {};
  disconnectLast?.();

  const home = createHome();
  const keeper = createKeeper(runtime, home);
  const listeners = new AbortController();
  hearProgram(runtime, keeper, home, listeners.signal);
  hearBrowser(keeper, home, listeners.signal);
  keeper.on('backPressed', () => {
    const top = topEntry(runtime);
    if (top) askToDismiss(top, 'back');
  });

  // A move takes a while, and would undo a navigation that follows the `await`.
  const gate = () => (isMoving(keeper) ? waitFor(keeper, () => !isMoving(keeper)) : undefined);
  runtime.settleGates.add(gate);
  const subscription = runtime.root.subscribe(() => keeper.send({ type: 'stack.changed' }));
  keeper.start();

  disconnectLast = () => {
    listeners.abort();
    subscription.unsubscribe();
    runtime.settleGates.delete(gate);
    keeper.stop();
  };
  return disconnectLast;
}
