import { and } from 'xstate';
import { type ModalContext, modalSetup } from './modal-setup.js';
import type { Outcome } from './outcome.js';

type Transitions = Parameters<typeof modalSetup.createStateConfig>[0]['on'];

/** A modal takes these from the moment it is on screen, without waiting for its entrance. */
const interactive = {
  answer: [
    { guard: 'submits', target: '#modal.open.submitting', actions: 'keepAnswer' },
    { target: '#modal.closing', actions: ['keepAnswer', 'fixAnswer'] },
  ],
  dismiss: [
    { guard: 'isRefused' },
    { guard: and(['needsTop', 'isCovered']) },
    { guard: 'isGuarded', target: '#modal.open.checking', actions: 'keepReason' },
    // The flow closes this modal by leaving its step.
    { guard: and(['isBack', 'flowCanMove']), actions: 'moveFlow' },
    { target: '#modal.closing', actions: ['keepReason', 'fixDismissal'] },
  ],
  end: { target: '#modal.closing', actions: 'fixOutcome' },
} satisfies Transitions;

/** Nothing is on screen yet, so there is no exit to play and nothing typed to guard. */
const unseen = {
  dismiss: [
    { guard: 'isRefused' },
    { guard: and(['isBack', 'flowCanMove']), actions: 'moveFlow' },
    { target: '#modal.closed', actions: ['keepReason', 'fixDismissal'] },
  ],
  end: { target: '#modal.closed', actions: 'fixOutcome' },
} satisfies Transitions;

/** One opening of one modal. Its output is the outcome. */
export const modalMachine = modalSetup.createMachine({
  id: 'modal',
  // The rest is the input.
  context: { revision: 0 } as ModalContext,
  entry: ['takeInput', 'spawnPrompt'],
  initial: 'waiting',
  on: {
    update: { actions: 'takeUpdate' },
    remove: { target: '.closed', actions: 'fixOutcome' },
  },
  states: {
    waiting: {
      initial: 'queued',
      on: unseen,
      states: {
        queued: {
          on: { show: [{ guard: 'isLazy', target: 'loading' }, { target: '#modal.opening' }] },
        },
        loading: {
          entry: 'startWork',
          exit: 'endWork',
          invoke: {
            id: 'loadCode',
            src: 'loadCode',
            input: ({ context }) => context,
            onDone: { target: '#modal.opening', actions: 'moveToTop' },
            onError: {
              target: '#modal.closed',
              actions: { type: 'fixError', params: ({ event }) => event },
            },
          },
        },
      },
    },

    opening: {
      initial: 'mounting',
      on: {
        ...unseen,
        mounted: [
          { guard: 'mountedAnimated', target: '.entering', actions: ['keepMount', 'startTimeout'] },
          { target: 'open', actions: 'startTimeout' },
        ],
      },
      states: {
        mounting: { on: { suspended: 'suspended' } },
        suspended: { entry: 'startWork', exit: ['endWork', 'moveToTop'] },
        entering: {
          on: { ...interactive, entered: '#modal.open', mounted: {} },
          after: { reportCap: '#modal.open' },
        },
      },
    },

    open: {
      entry: 'announceOpened',
      initial: 'idle',
      on: interactive,
      states: {
        idle: { always: { guard: 'hasFailed', target: 'failed' } },
        submitting: {
          invoke: {
            id: 'onSubmit',
            src: 'onSubmit',
            input: ({ context }) => context,
            onDone: { target: '#modal.closing', actions: 'fixAnswer' },
            onError: {
              target: 'failed',
              actions: [{ type: 'keepFailure', params: ({ event }) => event }, 'reopenPrompt'],
            },
          },
          on: { answer: {}, dismiss: {} },
        },
        failed: {},
        checking: {
          invoke: {
            id: 'beforeDismiss',
            src: 'beforeDismiss',
            input: ({ context }) => context,
            onDone: [
              { guard: { type: 'isAllowed', params: ({ event }) => event }, target: 'allowed' },
              { target: 'idle' },
            ],
            onError: 'idle',
          },
          on: { dismiss: {} },
        },
        allowed: {
          always: [
            { guard: and(['isBack', 'flowCanMove']), target: 'idle', actions: 'moveFlow' },
            { guard: 'isJump', target: 'idle' },
            { target: '#modal.closing', actions: 'fixDismissal' },
          ],
        },
      },
    },

    closing: {
      entry: ['stopPrompt', 'announceOutcome', 'announceClosing'],
      initial: 'starting',
      on: { remove: 'closed', update: {} },
      states: {
        starting: {
          always: [
            { guard: 'hasCloseDelay', target: 'delaying', actions: 'yieldTop' },
            { guard: 'awaitsExit', target: 'exiting', actions: 'yieldTop' },
            { target: '#modal.closed' },
          ],
        },
        delaying: { after: { closeDelay: '#modal.closed' } },
        exiting: {
          on: { exited: '#modal.closed' },
          after: { reportCap: { target: '#modal.closed', actions: 'warnOfShell' } },
        },
      },
    },

    closed: { type: 'final', entry: 'announceOutcome' },
  },
  // Every way into `closed` fixes the outcome.
  output: ({ context }) => context.outcome as Outcome,
});
