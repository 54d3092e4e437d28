import { confirmModal, fromModal, promptModal } from 'modal-machine/native';
import { assign, fromPromise, setup } from 'xstate';

/** A confirm, a prompt, a task, and another confirm. */
export const renameFlow = (save = async () => {}) =>
  setup({
    actors: { confirm: fromModal(confirmModal), prompt: fromModal(promptModal), save: fromPromise(save) },
  }).createMachine({
    context: {},
    initial: 'ask',
    states: {
      ask: { invoke: { src: 'confirm', input: { title: 'Rename?' }, onDone: 'name' } },
      name: {
        invoke: {
          src: 'prompt',
          input: { title: 'New name' },
          onDone: { target: 'save', actions: assign({ name: ({ event }) => event.output }) },
        },
        on: { 'modal.back': 'ask' },
      },
      save: { invoke: { src: 'save', onDone: 'saved' }, on: { 'modal.dismissed': 'name' } },
      saved: { invoke: { src: 'confirm', input: { title: 'Saved' }, onDone: 'end' } },
      end: { type: 'final' },
    },
    output: ({ context }) => context.name,
  });
