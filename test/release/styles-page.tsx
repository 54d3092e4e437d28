import 'modal-machine/styles.css';
import { defineTask, ModalProvider, modals, promptModal, setupFlow } from 'modal-machine';
import { createRoot } from 'react-dom/client';

const never = () => new Promise(() => {});

const waiting = setupFlow({
  steps: { first: ({ modal }) => <i ref={() => modal.resolve()} />, work: defineTask(never) },
});

Object.assign(window, {
  modals,
  never,
  runTask: () =>
    modals.run(
      waiting.createFlow({ id: 'wait', initial: 'first', routes: { first: { next: 'work' }, work: { next: 'end' } } }),
    ),
  runTwoSteps: (second) =>
    modals.run(
      setupFlow({ steps: { first: ({ modal }) => <i ref={() => modal.resolve()} />, second: promptModal } }).createFlow(
        {
          id: 'two',
          initial: 'first',
          routes: { first: { next: 'second' }, second: { ...second, next: 'end' } },
        },
      ),
    ),
});

createRoot(document.getElementById('root')).render(
  <ModalProvider>
    <button
      type="button"
      data-mm-keep-alive
      style={{ position: 'fixed', top: 0, zIndex: 9 }}
      onClick={() => Object.assign(window, { pressed: true })}
    >
      Kept alive
    </button>
  </ModalProvider>,
);
