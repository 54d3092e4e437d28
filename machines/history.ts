import { and, emit, not, setup } from 'xstate';

/** A browser sends no event for a move that it refuses. */
const MOVE_CAP = 1000;

/**
 * Keeps one history entry of ours, with the page's own URL, current for as long as anything is on screen.
 * `changed` says that the stack or the history may have changed; `popped`, that the browser has moved.
 */
export const createHistoryMachine = () =>
  setup({
    types: {} as {
      events: { type: 'changed' | 'popped' };
      emitted: { type: 'backPressed' };
      tags: 'moving';
    },
    // `dismissOnBack` provides these.
    guards: {
      hasOpenModal: () => false,
      isScreenClear: () => false,
      isOnEntry: () => false,
      isBelowEntry: () => false,
      wasPassedBackwards: () => false,
    },
    actions: { pushEntry() {}, goBack() {}, goForward() {}, togglePassed() {} },
    delays: { moveCap: MOVE_CAP, nextTask: 0 },
  }).createMachine({
    id: 'history',
    initial: 'idle',
    states: {
      idle: {
        always: [
          { guard: and(['hasOpenModal', 'isOnEntry']), target: 'guarding' },
          { guard: 'hasOpenModal', target: 'guarding', actions: 'pushEntry' },
          { guard: and(['isScreenClear', 'isOnEntry']), target: 'pausing' },
        ],
        on: {
          // An entry that a navigation buried cannot be removed, so it is stepped over, either way.
          popped: [
            { guard: 'wasPassedBackwards', target: 'passing', actions: 'togglePassed' },
            { guard: 'isOnEntry', actions: 'togglePassed' },
          ],
        },
      },
      guarding: {
        on: {
          popped: [{ guard: 'isBelowEntry', target: 'dismissing' }, { target: 'idle' }],
          changed: [
            { guard: 'isScreenClear', target: 'idle' },
            { guard: not('isOnEntry'), target: 'idle' },
          ],
        },
      },
      dismissing: {
        entry: emit({ type: 'backPressed' }),
        on: { changed: [{ guard: 'hasOpenModal', target: 'returning' }, { target: 'idle' }] },
      },
      // Not a new entry: Chrome's Back button skips those that are pushed without a fresh click.
      returning: { tags: 'moving', entry: 'goForward', on: { popped: 'idle' }, after: { moveCap: 'idle' } },
      passing: { entry: 'goForward', on: { popped: 'idle' }, after: { moveCap: 'idle' } },
      // The click that closed the modal may have started a navigation, which going back would undo.
      pausing: {
        tags: 'moving',
        after: { nextTask: [{ guard: and(['isScreenClear', 'isOnEntry']), target: 'leaving' }, { target: 'idle' }] },
      },
      leaving: { tags: 'moving', entry: 'goBack', on: { popped: 'idle' }, after: { moveCap: 'stuck' } },
      stuck: { on: { popped: 'idle', changed: { guard: 'hasOpenModal', target: 'idle' } } },
    },
  });
