import { not } from 'xstate';
import { rootSetup } from './root-setup.js';

/** Spawns one actor for each modal and flow, and owns their order, the queue and keys. */
export const rootMachine = rootSetup.createMachine({
  id: 'modals',
  context: { live: [], queue: [], stack: [], providers: [] },
  initial: 'unmounted',
  always: { guard: 'isDrained', actions: 'releaseFlow' },
  on: {
    open: [
      { guard: 'isAborted', actions: ['spawn', 'dismissAsAborted'] },
      { guard: 'joinsDuplicate', actions: 'joinDuplicate' },
      { actions: ['replaceDuplicate', 'spawn'] },
    ],
    end: { actions: 'end' },
    dismissTop: { actions: 'dismissTop' },
    stop: '.stopping',
    'provider.attached': {
      target: '.mounted',
      actions: { type: 'addProvider', params: ({ event }) => event },
    },
    'provider.detached': { actions: { type: 'dropProvider', params: ({ event }) => event } },
    'provider.gone': { actions: { type: 'handOver', params: ({ event }) => event } },
    'modal.closing': { actions: { type: 'markClosing', params: ({ event }) => event } },
    'flow.*': { actions: { type: 'heed', params: ({ event }) => event } },
    work: { actions: { type: 'markWork', params: ({ event }) => event } },
    'modal.late': { actions: { type: 'moveToTop', params: ({ event }) => event } },
    'xstate.done.actor.*': { actions: 'releaseChild' },
    // One child's error, unhandled, would stop the root and every sibling.
    'xstate.error.actor.*': { actions: 'releaseChild' },
  },
  states: {
    unmounted: { on: { 'provider.server': 'server' } },
    mounted: {
      always: [
        { guard: not('hasProvider'), target: 'unmounted' },
        { guard: 'hasNext', actions: 'showNext' },
      ],
      // Work on screen may be awaiting a modal that waits for the screen to clear. No one can tell, so time decides.
      initial: 'moving',
      states: {
        moving: { always: { guard: 'isStalled', target: 'stalled' } },
        stalled: {
          always: [
            { guard: not('isStalled'), target: 'moving' },
            { guard: 'hasSuspect', target: 'suspecting' },
          ],
          after: { longPatience: { target: 'moving', actions: 'hurry' } },
        },
        suspecting: {
          always: { guard: not('hasSuspect'), target: 'moving' },
          after: { shortPatience: { target: 'moving', actions: 'hurry' } },
        },
      },
    },
    // No one can answer on a server, and what waited there would outlive its request.
    server: {
      entry: 'dismissAllUnseen',
      on: { open: { actions: ['spawn', 'dismissAsUnseen'] } },
    },
    stopping: {
      entry: 'removeAll',
      always: { guard: 'isEmpty', target: 'stopped' },
      on: { open: { actions: ['spawn', 'dismissAsStopped'] }, 'provider.*': {}, stop: {} },
    },
    stopped: { type: 'final' },
  },
});
