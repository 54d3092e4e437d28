// A page whose Open button does what a test has put in `window.action`.
import {
  alertModal,
  chooseModal,
  confirmModal,
  defineTask,
  ModalProvider,
  modals,
  promptModal,
  StepperLayout,
  setupFlow,
} from 'modal-machine';
import 'modal-machine/styles.css';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import * as hot from 'react-hot-toast';
import * as sonner from 'sonner';

/** Work that a test ends by hand, through `work`. */
const slowWork = () => new Promise((resolve, reject) => Object.assign(window, { work: { resolve, reject } }));

const Editor = ({ modal, ask }) => (
  <>
    <h2>Edit post</h2>
    <button type="button" onClick={ask ?? (() => modal.resolve())}>
      Go on
    </button>
  </>
);

const Address = ({ modal }) => (
  <form action={() => modal.resolve('Main Street')}>
    <h2>Delivery</h2>
    <label>
      Street <input />
    </label>
  </form>
);

const Terms = () => (
  <>
    <h2>Terms</h2>
    <p>Each party keeps what it brought.</p>
  </>
);

const checkout = setupFlow({
  steps: {
    plan: chooseModal,
    vat: promptModal,
    address: Address,
    review: confirmModal,
    pay: defineTask(slowWork),
    done: alertModal,
  },
}).createFlow({
  id: 'checkout',
  order: ['plan', 'vat', 'address', 'review', 'pay', 'done'],
  routes: {
    plan: { props: { title: 'Pick a plan', message: 'Change it any time.', choices: { pro: 'Pro', free: 'Free' } } },
    vat: { props: { title: 'VAT number', message: 'From your invoice.' } },
    review: { props: { title: 'Start the plan?', message: 'Ten euros a month.' } },
    pay: { onError: 'review' },
    done: { props: { title: 'Thank you' }, back: false },
  },
});

const layouts = { 'no layout': undefined, 'a bare layout': true, StepperLayout };
const toasts = { sonner: sonner.toast, 'react-hot-toast': hot.toast };
Object.assign(window, { modals, slowWork, Editor, Terms, checkout, layouts, toasts });

function Page() {
  // A page is covered whole, or else piece by piece around its live regions.
  const [hasRegions, showRegions] = useState(false);
  Object.assign(window, { showRegions });
  return (
    <main>
      <h1>Projects</h1>
      <button type="button" id="start">
        Start
      </button>
      <button type="button" onClick={() => window.action()}>
        Open
      </button>
      <p>Covered text</p>
      {hasRegions && (
        <>
          <div id="polite" aria-live="polite" />
          <div id="status" role="status" />
          <sonner.Toaster />
          <hot.Toaster />
        </>
      )}
    </main>
  );
}

createRoot(document.getElementById('root')).render(
  <ModalProvider>
    <Page />
  </ModalProvider>,
);
