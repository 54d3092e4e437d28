import { and, assertEvent, assign, emit, not, raise, setup, stateIn } from 'xstate';

/** A browser sends no event for a move that it refuses. */
const MOVE_CAP = 3000;
/** The same for a move that may well have nowhere to go. */
const ATTEMPT_CAP = 1000;

export interface HistoryContext {
  /** The user pressed Back, and the top modal has yet to hear of it. */
  pressed: boolean;
  /** The program's own move back, which waits until the spare entry is gone. */
  asked?: Asked;
}

export interface Asked {
  delta: number;
  /** The modal that was waiting for the user at the time. If it still is, the move counts as a press of Back. */
  over?: string;
}

export type HistoryEvent =
  | { type: 'stack.changed' }
  /** The user is about to move. `stopped` says that the browser let us cancel it. */
  | { type: 'user.move'; isBack: boolean; stopped: boolean }
  | { type: 'user.input' }
  | ({ type: 'program.back' } & Asked)
  | { type: 'program.pushed' }
  /** The browser has moved. `hide` keeps that from the router. */
  | { type: 'popped'; hide(): void }
  | { type: 'unsettle' | 'settle' };

const historySetup = setup({
  types: {} as {
    context: HistoryContext;
    events: HistoryEvent;
    emitted: { type: 'backPressed' };
    tags: 'moving';
  },
  // `dismissOnBack` provides those that do nothing here.
  guards: {
    hasOpenModal: () => false,
    isScreenClear: () => false,
    canCatchBack: () => false,
    isOnSpare: () => false,
    isBelowSpare: () => false,
    cameUpToSpare: () => false,
    isHome: () => false,
    homeIsSpare: () => false,
    isMeantForModal: () => false,
    wasPressed: ({ context }) => context.pressed,
    wasAsked: ({ context }) => context.asked !== undefined,
    wasStopped: ({ event }) => event.type === 'user.move' && event.stopped,
  },
  actions: {
    pushSpare() {},
    renewSpare() {},
    leaveSpare() {},
    takeOverFromSpare() {},
    restoreScroll() {},
    goHome() {},
    goForward() {},
    makeMove() {},
    followBrowser() {},
    tellRouter() {},
    hideFromRouter: ({ event }) => event.type === 'popped' && event.hide(),
    keepPress: assign({ pressed: ({ event }) => event.type !== 'user.move' || event.isBack }),
    keepMove: assign(({ context, event }) => {
      assertEvent(event, 'program.back');
      return { asked: { delta: (context.asked?.delta ?? 0) + event.delta, over: event.over } };
    }),
    dropPress: assign({ pressed: false }),
    dropMove: assign({ asked: undefined }),
    askTopModal: emit({ type: 'backPressed' }),
    settle: raise({ type: 'settle' }),
    unsettle: raise({ type: 'unsettle' }),
  },
  delays: { moveCap: MOVE_CAP, attemptCap: ATTEMPT_CAP, nextTask: 0 },
});

/**
 * Turns the user's Back into a dismissal, unseen by the router. Home is the entry that the router believes current.
 * Back can only be caught if it stays in this document. Where that is not known to be so, a spare copy of home is
 * pushed for as long as anything is on screen.
 */
export const createHistoryMachine = () => {
  const isSettled = stateIn({ router: 'settled' });
  const spareIsDone = and(['isScreenClear', 'isOnSpare', isSettled]);

  return historySetup.createMachine({
    id: 'history',
    type: 'parallel',
    context: { pressed: false },
    states: {
      // A router that asks "Leave?" about a move counts entries to undo or repeat it, and a page that is unloading
      // would be stopped by a move of ours. So history is left as it is, until the user is back at work on the page.
      router: {
        initial: 'settled',
        states: {
          settled: { on: { unsettle: 'unsettled' } },
          unsettled: {
            on: {
              settle: 'settled',
              'program.pushed': 'settled',
              'user.input': { guard: 'isScreenClear', target: 'settled' },
            },
          },
        },
      },

      browser: {
        initial: 'home',
        on: {
          'program.back': { actions: 'keepMove' },
          popped: { target: '.home.yielding', actions: 'followBrowser' },
        },
        states: {
          home: {
            initial: 'idle',
            on: {
              'user.move': [
                { guard: and(['hasOpenModal', 'wasStopped']), target: '.pausing', actions: 'keepPress' },
                { guard: 'hasOpenModal', target: 'overrun', actions: 'keepPress' },
              ],
              popped: [
                {
                  guard: and(['isBelowSpare', 'hasOpenModal']),
                  target: 'returning',
                  actions: ['hideFromRouter', 'keepPress'],
                },
                { guard: 'isBelowSpare', target: 'landing', actions: 'hideFromRouter' },
                { guard: 'cameUpToSpare', target: '.passing', actions: ['hideFromRouter', 'renewSpare', 'settle'] },
                { guard: 'isOnSpare', target: '.idle', actions: ['followBrowser', 'settle'] },
              ],
            },
            states: {
              idle: {
                always: [
                  { guard: 'wasPressed', actions: ['dropPress', 'askTopModal'] },
                  { guard: 'wasAsked', target: 'pausing' },
                  { guard: and(['hasOpenModal', 'canCatchBack']), target: 'guarding' },
                  { guard: and(['hasOpenModal', isSettled]), target: 'guarding', actions: 'pushSpare' },
                  { guard: spareIsDone, target: 'pausing' },
                ],
              },
              guarding: {
                always: [
                  { guard: 'wasAsked', target: 'pausing' },
                  { guard: 'isScreenClear', target: 'idle' },
                ],
                on: { 'program.pushed': 'pausing' },
              },
              // One handler may both navigate and close a modal, in either order.
              pausing: {
                tags: 'moving',
                after: {
                  nextTask: [
                    { guard: 'isMeantForModal', target: 'idle', actions: ['dropMove', 'keepPress'] },
                    { guard: and(['wasAsked', 'isOnSpare']), target: '#history.browser.leaving' },
                    { guard: 'wasAsked', target: 'yielding', actions: ['makeMove', 'dropMove'] },
                    { guard: spareIsDone, target: '#history.browser.leaving' },
                    { target: 'idle' },
                  ],
                },
              },
              // A state of its own, as `idle` would push a spare before a raised event could stop it.
              yielding: { entry: 'unsettle', always: { guard: not(isSettled), target: 'idle' } },
              // No entry can be removed, so Forward steps over a used spare, or else comes back from it.
              passing: {
                entry: 'goForward',
                always: [
                  { guard: 'hasOpenModal', target: 'idle' },
                  { guard: 'wasAsked', target: 'idle' },
                ],
                after: { attemptCap: 'idle' },
              },
            },
          },

          // A browser lets a page cancel one Back for each click or key press. The next one has to be undone.
          overrun: {
            tags: 'moving',
            on: { popped: { target: 'returning', actions: 'hideFromRouter' } },
            after: { moveCap: 'home' },
          },
          // Not by a new entry: Chrome's Back button skips those that are pushed without a fresh click.
          returning: {
            tags: 'moving',
            entry: 'goHome',
            on: {
              popped: [
                { guard: 'isHome', target: 'home', actions: 'hideFromRouter' },
                { target: 'returning', reenter: true, actions: 'hideFromRouter' },
              ],
            },
            after: { moveCap: { target: 'home', actions: ['followBrowser', 'tellRouter'] } },
          },

          leaving: {
            tags: 'moving',
            entry: 'leaveSpare',
            on: {
              popped: [
                { guard: 'isBelowSpare', target: 'landing', actions: 'hideFromRouter' },
                // Meanwhile the router has made a page of the spare.
                { guard: not('homeIsSpare'), target: 'returning', actions: 'hideFromRouter' },
              ],
            },
            after: { moveCap: { target: 'home.yielding', actions: 'dropMove' } },
          },
          // The browser restores the scroll position after its event.
          landing: {
            tags: 'moving',
            entry: 'takeOverFromSpare',
            after: { nextTask: { target: 'home', actions: 'restoreScroll' } },
          },
        },
      },
    },
  });
};
