import * as library from 'modal-machine';
import { ModalDevtools } from 'modal-machine/devtools';
import 'modal-machine/styles.css';
import { StrictMode, useEffect, useRef } from 'react';
import { createRoot } from 'react-dom/client';
import { createMachine } from 'xstate';

const { defineTask, fromModal, ModalProvider, modals, setupFlow, StepperLayout } = library;

function Step({ modal }) {
  window.step = modal;
  return <input aria-label="Field" onBlur={() => window.heard.push('blur')} />;
}

/** A shell of an app's own, which moves its dialog with a transform, and closes at a press outside it. */
function NativeShell({ modal, children }) {
  const ref = useRef(null);
  useEffect(() => ref.current.showModal(), []);
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: Escape is `onCancel`
    <dialog
      ref={ref}
      style={{ transform: 'scale(1.01)', overflow: 'hidden' }}
      onCancel={() => modal.dismiss()}
      onClick={({ target }) => target.localName === 'input' || modal.dismiss()}
    >
      {children}
    </dialog>
  );
}

const AWKWARD = '<img src=x onerror=alert(1)> "end" `a` &amp;';

const steps = { plan: Step, team: Step, seats: Step, [AWKWARD]: Step, pay: defineTask(async () => 'paid') };
const signup = setupFlow({ steps }).createFlow({
  id: 'signup',
  order: Object.keys(steps),
  layout: StepperLayout,
  routes: {
    plan: { next: [{ label: 'for a team', when: ({ answer }) => answer === 'team', to: 'team' }, { to: AWKWARD }] },
    seats: { skip: ({ answers }) => answers.team === 'alone' },
    pay: { onError: AWKWARD },
  },
});

const ask = (onDone) => ({ invoke: { src: fromModal(Step), onDone } });
const nested = createMachine({
  id: 'nested',
  initial: 'intro',
  on: { quit: '.done' },
  states: {
    intro: ask('deciding'),
    deciding: { always: [{ guard: () => false, target: 'done' }, { target: 'form' }] },
    form: {
      initial: 'name',
      on: { restart: '.name' },
      onDone: 'both',
      states: { name: ask('mail'), mail: ask('sent'), sent: { type: 'final' } },
    },
    both: {
      type: 'parallel',
      states: { asking: { initial: 'rate', states: { rate: ask() } }, sync: { initial: 'on', states: { on: {} } } },
    },
    done: { type: 'final' },
  },
});

const flowNamed = (id) => setupFlow({ steps: { only: Step } }).createFlow({ id, order: ['only'] });

Object.assign(window, { modals, Step, NativeShell, signup, nested, flowNamed, AWKWARD, heard: [] });

const root = createRoot(document.getElementById('root'));
window.render = (withDevtools) =>
  root.render(
    <StrictMode>
      <ModalProvider>
        <main style={{ height: 2000 }}>
          <h1>App</h1>
          <button type="button">Own button</button>
        </main>
        {withDevtools && <ModalDevtools />}
      </ModalProvider>
    </StrictMode>,
  );
window.render(true);
