// A checkout whose charges the test counts. `?storage=` picks where it is saved, and `?first` starts it with the charge.
import { del, get, set } from 'idb-keyval';
import { defineTask, ModalProvider, modals, persistFlow, promptModal, setupFlow } from 'modal-machine';
import 'modal-machine/styles.css';
import { createRoot } from 'react-dom/client';

const query = new URLSearchParams(location.search);
const storage = {
  local: localStorage,
  session: sessionStorage,
  indexed: { getItem: get, setItem: set, removeItem: del },
}[query.get('storage')];

function Review({ modal, address, day }) {
  return (
    <>
      <h2>
        To {address}, on day {day.getUTCDate()}
      </h2>
      <button type="button" onClick={modal.back}>
        Back
      </button>
      <button type="button" onClick={() => modal.resolve()}>
        Pay
      </button>
    </>
  );
}

const Notice = ({ modal, text }) => (
  <button type="button" onClick={() => modal.resolve()}>
    {text}
  </button>
);

const hasCard = query.has('card');
const steps = {
  address: promptModal,
  day: defineTask(async () => new Date('2031-05-17')),
  card: promptModal,
  review: Review,
  charge: defineTask(() => window.charge()),
  failed: Notice,
  thanks: Notice,
};
const checkout = setupFlow({ steps }).createFlow({
  id: 'checkout',
  initial: query.has('first') ? 'charge' : 'address',
  routes: {
    address: { props: { title: 'Address' }, next: 'day' },
    day: { next: hasCard ? 'card' : 'review' },
    card: { props: { title: 'Card', type: 'password' }, next: 'review' },
    review: { props: ({ answers: { address, day } }) => ({ address, day }), next: 'charge' },
    charge: { next: 'thanks', onError: 'failed' },
    failed: { props: ({ error }) => ({ text: error.name }), next: 'charge' },
    thanks: { props: { text: 'Thank you' }, back: false, next: 'end' },
  },
  output: ({ answers }) => answers.address,
});

window.record = () => storage.getItem('checkout');
window.start = async () => {
  const run = modals.run(checkout, { persist: persistFlow({ key: 'checkout', storage, repeatable: ['day'] }) });
  await run;
  window.outcome = await run.outcome;
};
createRoot(document.getElementById('root')).render(<ModalProvider />);
if (!query.has('wait')) window.start();
