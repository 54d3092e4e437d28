import { createBrowserInspector } from '@statelyai/inspect';
import { confirmModal, createModals, fromModal, ModalProvider, promptModal } from 'modal-machine';
import { inspectModals } from 'modal-machine/inspect';
import { createRoot } from 'react-dom/client';
import { assign, createMachine, setup } from 'xstate';

const query = new URLSearchParams(location.search);
const url = query.get('inspector');
const errors = [];
const modals = createModals({
  onError: (error) => errors.push(error.message),
  inspect: query.has('observer') ? createBrowserInspector({ url }).inspect : undefined,
});

const addToken = setup({ actors: { confirm: fromModal(confirmModal), prompt: fromModal(promptModal) } }).createMachine({
  id: 'addToken',
  context: { account: { apiKey: 'preset-key', owner: 'Ada' } },
  initial: 'agreeing',
  states: {
    agreeing: { invoke: { src: 'confirm', input: { title: <em>Add a token?</em> }, onDone: 'typing' } },
    typing: {
      invoke: {
        src: 'prompt',
        input: { title: 'Token' },
        onDone: { target: 'done', actions: assign({ token: ({ event }) => event.output }) },
      },
    },
    done: { type: 'final' },
  },
  output: ({ context }) => context.token,
});

const holder = createMachine({ id: 'holder', context: ({ input }) => input });

const Answerer = ({ modal, value }) => (
  <button type="button" onClick={(event) => modal.resolve({ ...value, event })}>
    Answer
  </button>
);

function awkwardValue() {
  const loop = {};
  loop.self = loop;
  return { jsx: <b>Hello</b>, node: document.body, big: 10n, loop };
}

function inspect(options) {
  window.disconnect = inspectModals(modals, { url, ...options });
}

Object.assign(window, { modals, errors, inspect, addToken, holder, Answerer, awkwardValue });
createRoot(document.getElementById('root')).render(<ModalProvider modals={modals} />);
