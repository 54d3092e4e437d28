import { assign, fromPromise, sendParent, setup, stopChild } from 'xstate';
import { inputOf } from './input.js';
import { dismissed, failed, type Outcome, resolved, type UserDismissReason } from './outcome.js';
import { promptMachine } from './prompt.js';

/** How a modal treats the user. These may change while it is open. */
export interface Rules {
  guarded: boolean;
  submits: boolean;
  /** Ways of dismissal that are switched off. */
  refuses: UserDismissReason[];
}

/**
 * What the chart needs to know of a modal. Its component, props and callbacks stay outside, found by `id`:
 * one React element in a context is enough to hide an actor from the inspector.
 */
export interface ModalInput extends Rules {
  id: string;
  lazy: boolean;
  closeDelay?: number;
  timeout?: number;
  isPrompt: boolean;
  /** What the last submit threw. A step that a failed task returns to starts with one. */
  failure?: Failure;
}

export interface Failure {
  error: unknown;
}

/** A move to a step by its name. A modal treats it as it does Back. */
export interface Jump {
  type: 'modal.goTo' | 'modal.edit';
  to: string;
}

export interface ModalContext extends ModalInput {
  /** Whether something on screen will report the end of its entrance and exit. */
  animated: boolean;
  /** One of the library's shells or adapters makes those reports, so a missing one is no fault of the user's. */
  ownShell?: boolean;
  /** Counts changes to what is kept outside, so that subscribers render again. */
  revision: number;
  /** The answer being submitted. */
  value?: unknown;
  /** The dismissal being checked. */
  reason?: UserDismissReason;
  jump?: Jump;
  outcome?: Outcome;
}

export type ModalEvent =
  // From the root.
  | { type: 'show' }
  // From the view.
  | { type: 'suspended' }
  | { type: 'mounted'; animated: boolean; ownShell?: boolean }
  | { type: 'entered' }
  | { type: 'exited' }
  // From the user. These can be refused.
  | { type: 'answer'; value: unknown }
  | { type: 'dismiss'; reason: UserDismissReason; jump: Jump | undefined }
  // From the program. These cannot; `remove` also skips the exit.
  | { type: 'end'; outcome: Outcome }
  | { type: 'remove'; outcome: Outcome }
  | ({ type: 'update' } & Rules);

/** The dismissal that is being asked for, or else the one that was checked. */
export const dismissalOf = ({ context, event }: { context: ModalContext; event: ModalEvent }) =>
  event.type === 'dismiss' ? event : context;

/** How long to wait for a shell's report. Animations stall in a background tab, and a shell may never report. */
export const REPORT_CAP = 1000;

const base = setup({
  types: {} as { context: ModalContext; events: ModalEvent; input: ModalInput; output: Outcome },
  // The manager provides the work of these.
  actors: {
    prompt: promptMachine,
    loadCode: fromPromise<unknown, ModalContext>(async () => undefined),
    onSubmit: fromPromise<unknown, ModalContext>(async () => undefined),
    beforeDismiss: fromPromise<boolean, ModalContext>(async () => true),
  },
});

/** An event's fields are named like those of the context that keep them. */
const fieldsOf = ({ type, ...fields }: ModalEvent): Partial<ModalContext> => fields;
const keepFields = base.assign(({ event }) => fieldsOf(event));

// Made ahead: `enqueue.raise` and its kin warn when a user's own XState action is what has set this machine going.
const failPrompt = base.sendTo('prompt', { type: 'submit.failed' });
const timeOut = base.raise(
  { type: 'end', outcome: dismissed('timeout') },
  { delay: ({ context }) => context.timeout as number },
);

/** The words in which the modal's chart is written. The manager provides the guards and actions that do nothing here. */
export const modalSetup = base.extend({
  guards: {
    isCovered: () => false,
    flowCanMove: () => false,
    isLazy: ({ context }) => context.lazy,
    isGuarded: ({ context }) => context.guarded,
    submits: ({ context }) => context.submits,
    hasFailed: ({ context }) => Boolean(context.failure),
    hasCloseDelay: ({ context }) => Boolean(context.closeDelay),
    awaitsExit: ({ context }) => context.animated && context.closeDelay === undefined,
    mountedAnimated: ({ event }) => event.type === 'mounted' && event.animated,
    isRefused: ({ context, event }) => event.type === 'dismiss' && context.refuses.includes(event.reason),
    needsTop: ({ event }) => event.type === 'dismiss' && ['escape', 'backdrop'].includes(event.reason),
    isBack: (args) => dismissalOf(args).reason === 'back',
    isJump: ({ context }) => Boolean(context.jump),
    isAllowed: (_: unknown, { output }: { output: boolean }) => output,
  },
  delays: {
    closeDelay: ({ context }) => context.closeDelay as number,
    reportCap: REPORT_CAP,
  },
  actions: {
    announceOpened: () => {},
    announceClosing: () => {},
    announceOutcome: () => {},
    moveFlow: () => {},
    warnOfShell: () => {},
    takeInput: assign(({ event }) => inputOf<ModalInput>(event)),
    spawnPrompt: base.enqueueActions(({ context, enqueue }) => {
      if (context.isPrompt) enqueue.spawnChild('prompt', { id: 'prompt', input: { id: context.id } });
    }),
    stopPrompt: stopChild('prompt'),
    reopenPrompt: base.enqueueActions(({ context, enqueue }) => {
      if (context.isPrompt) enqueue(failPrompt);
    }),
    startTimeout: base.enqueueActions(({ context, enqueue }) => {
      if (context.timeout !== undefined) enqueue(timeOut);
    }),
    moveToTop: sendParent(({ context }) => ({ type: 'modal.late', id: context.id })),
    startWork: sendParent(({ context }) => ({ type: 'work', id: context.id, work: 'loading' })),
    endWork: sendParent(({ context }) => ({ type: 'work', id: context.id })),
    yieldTop: sendParent(({ context }) => ({ type: 'modal.closing', id: context.id })),
    keepMount: keepFields,
    takeUpdate: assign(({ context, event }) => ({ ...fieldsOf(event), revision: context.revision + 1 })),
    keepAnswer: assign(({ event }) => ({ ...fieldsOf(event), failure: undefined })),
    keepReason: keepFields,
    keepFailure: assign((_, { error }: Failure) => ({ failure: { error } })),
    fixAnswer: assign({ outcome: ({ context }) => resolved(context.value) }),
    fixDismissal: assign({ outcome: ({ context }) => dismissed(context.reason as UserDismissReason) }),
    fixError: assign((_, { error }: Failure) => ({ outcome: failed(error) })),
    fixOutcome: keepFields,
  },
});
