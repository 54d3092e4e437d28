import { alertModal, confirmModal, type FlowEvent, fromModal, promptModal } from 'modal-machine';
import { assign, fromPromise, setup } from 'xstate';

/** Stands in for a server that is having a bad day: the first attempt fails. */
async function removeProject(attempt: number) {
  await new Promise((resolve) => setTimeout(resolve, 700));
  if (attempt === 1) throw new Error('The server did not answer. Nothing was deleted.');
}

/** A plain XState machine: `await modals.run(deleteProject, { input: { name } })` gives `true`, or `null`. */
export const deleteProject = setup({
  types: {} as {
    input: { name: string };
    context: { name: string; attempts: number; problem: string };
    events: FlowEvent;
    output: true;
  },
  actors: {
    confirm: fromModal(confirmModal),
    prompt: fromModal(promptModal),
    alert: fromModal(alertModal),
    remove: fromPromise<void, { attempt: number }>(({ input }) => removeProject(input.attempt)),
  },
  actions: {
    countAttempt: assign({ attempts: ({ context }) => context.attempts + 1 }),
    keepProblem: assign((_, { error }: { error: unknown }) => ({ problem: (error as Error).message })),
  },
}).createMachine({
  id: 'deleteProject',
  context: ({ input }) => ({ name: input.name, attempts: 0, problem: '' }),
  initial: 'confirming',
  states: {
    confirming: {
      invoke: {
        src: 'confirm',
        input: ({ context }) => ({
          title: `Delete ${context.name}?`,
          message: 'Its files and history will be gone for good.',
          confirmLabel: 'Continue',
          destructive: true,
        }),
        onDone: 'typingName',
      },
    },
    typingName: {
      invoke: {
        src: 'prompt',
        input: ({ context }) => ({
          title: 'Type the name to confirm',
          label: 'Project name',
          placeholder: context.name,
          confirmLabel: 'Delete',
          destructive: true,
          validate: (text: string) => text !== context.name && `Type “${context.name}” exactly.`,
        }),
        onDone: 'deleting',
      },
      on: { 'modal.back': 'confirming' },
    },
    deleting: {
      entry: 'countAttempt',
      invoke: {
        src: 'remove',
        input: ({ context }) => ({ attempt: context.attempts }),
        onDone: 'deleted',
        onError: {
          target: 'failed',
          actions: { type: 'keepProblem', params: ({ event }) => ({ error: event.error }) },
        },
      },
    },
    failed: {
      invoke: {
        src: 'confirm',
        input: ({ context }) => ({ title: 'Could not delete', message: context.problem, confirmLabel: 'Retry' }),
        onDone: 'deleting',
      },
    },
    deleted: {
      invoke: { src: 'alert', input: ({ context }) => ({ title: `${context.name} was deleted` }), onDone: 'done' },
      // The project is gone, however this last modal is closed.
      on: { 'modal.dismissed': 'done' },
    },
    done: { type: 'final' },
  },
  output: true,
});
