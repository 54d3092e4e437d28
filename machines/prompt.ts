import { assign, fromPromise, sendParent, setup } from 'xstate';
import { inputOf } from './input.js';

export interface PromptContext {
  /** The id of the modal that asks. */
  id: string;
  /** The text last submitted. Until then it lives in the input. */
  value: string;
  /** The browser's message, if `value` is not of the input's type. */
  mismatch?: string | undefined;
  /** Why `value` was turned down: the validator's message, what it threw, or the mismatch. */
  problem: unknown;
}

type Submission = Pick<PromptContext, 'value' | 'mismatch'>;

export type PromptEvent =
  { type: 'edit' } | ({ type: 'submit'; validates: boolean } & Submission) | { type: 'submit.failed' };

/** Validates a prompt's text, and answers the parent modal with it. */
export const promptMachine = setup({
  types: {} as {
    context: PromptContext;
    events: PromptEvent;
    input: Pick<PromptContext, 'id'>;
  },
  actors: {
    validate: fromPromise<unknown, PromptContext>(async () => undefined),
  },
  guards: {
    validates: ({ event }) => event.type === 'submit' && event.validates,
    hasProblem: ({ context }, { output }: { output: unknown }) => Boolean(output || context.mismatch),
  },
  actions: {
    takeInput: assign(({ event }) => inputOf<Pick<PromptContext, 'id'>>(event)),
    keepValue: assign((_, { value, mismatch }: Submission) => ({ value, mismatch })),
    // The app's own message comes before the browser's.
    keepProblem: assign(({ context }, { output, error }: { output?: unknown; error?: unknown }) => ({
      problem: error ?? (output || context.mismatch),
    })),
    clearProblem: assign({ problem: undefined }),
    answerModal: sendParent(({ context }) => ({ type: 'answer', value: context.value })),
  },
}).createMachine({
  id: 'prompt',
  context: { id: '', value: '', problem: undefined },
  entry: 'takeInput',
  initial: 'editing',
  on: {
    submit: [
      { guard: 'validates', target: '.validating', actions: { type: 'keepValue', params: ({ event }) => event } },
      { target: '.submitting', actions: { type: 'keepValue', params: ({ event }) => event } },
    ],
  },
  states: {
    editing: {},
    validating: {
      invoke: {
        id: 'validate',
        src: 'validate',
        input: ({ context }) => context,
        onDone: [
          {
            guard: { type: 'hasProblem', params: ({ event }) => event },
            target: 'invalid',
            actions: { type: 'keepProblem', params: ({ event }) => event },
          },
          { target: 'submitting' },
        ],
        onError: {
          target: 'invalid',
          actions: { type: 'keepProblem', params: ({ event }) => event },
        },
      },
      // A verdict on text that has changed since is worthless.
      on: { edit: 'editing', submit: {} },
    },
    invalid: {
      exit: 'clearProblem',
      on: { edit: 'editing' },
    },
    submitting: {
      entry: 'answerModal',
      on: { 'submit.failed': 'editing', submit: {} },
    },
  },
});
