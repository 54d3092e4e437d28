import { defineTask, ModalProvider, modals, setupFlow } from 'modal-machine';
import 'modal-machine/styles.css';
import { useEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** With no shell and no focus to move, a modal is cheap enough to open 50,000 of them. */
const isBare = location.pathname === '/bare';

/** Content that acts as soon as it is open. */
function Quick({ modal, act = 'resolve', value = 'ok' }) {
  const { state, [act]: end } = modal;
  useEffect(() => void (state === 'open' && end(value)), [state, end, value]);
  return (
    <>
      <h2>Quick</h2>
      {!isBare && <input aria-label="Name" />}
    </>
  );
}

const BARE_VIEWS = {
  alert: ({ title }) => <h2>{title}</h2>,
  confirm: ({ modal }) => <Quick modal={modal} act="dismiss" />,
  prompt: ({ modal, defaultValue }) => <Quick modal={modal} value={defaultValue} />,
};

const wizard = setupFlow({ steps: { first: Quick, save: defineTask(async () => 'saved'), last: Quick } }).createFlow({
  id: 'wizard',
  initial: 'first',
  routes: { first: { next: 'save' }, save: { next: 'last' }, last: { next: 'end' } },
});

/** It never aborts, so a listener left on it would stay. */
const { signal } = new AbortController();

/** React renders a store's change in a microtask. A timer would make 50,000 modals take minutes. */
const rendered = () => Promise.resolve().then().then();

async function pressing(handle, label) {
  if (isBare) return handle;
  await rendered();
  [...document.querySelectorAll('button')].find((button) => button.textContent === label).click();
  return handle;
}

/** Ten modals of every kind, ended in every way. Gives their results. */
async function round(keep) {
  const options = { signal, timeout: 60_000, onClosed: () => keep() };
  const results = [
    await modals.open(Quick, {}, { ...options, key: 'quick', onSubmit: async () => {} }),
    await modals.open(Quick, { act: 'dismiss', value: 'escape' }, { ...options, beforeDismiss: () => true }),
    await modals.open(Quick, { act: 'reject', value: 'no' }, options).catch((error) => `rejected ${error}`),
    await pressing(modals.prompt({ title: 'Name', defaultValue: 'Ada', validate: async () => {} }, options), 'OK'),
    await pressing(modals.confirm('Sure?', options), 'Cancel'),
    (await modals.run(wizard, { signal })).last,
  ];
  const sheet = { ...options, settings: { position: 'bottom', swipeToDismiss: true, closeButton: true } };
  const stack = [modals.alert('Below', sheet), modals.alert('Above', options), modals.alert('Later', { queue: true })];
  await rendered();
  modals.dismissAll();
  return [...results, ...(await Promise.all(stack.map(async (handle) => (await handle) ?? 'gone')))].join();
}

/** Leaks to plant, to show that the gauges can see one. */
const kept = [];
const LEAKS = {
  memory: () => kept.push(Array.from({ length: 50_000 }, Math.random)),
  node: () => kept.push(document.createElement('p')),
  listener: () => signal.addEventListener('abort', () => {}),
};

/** Opens and ends this many modals, and gives each different result that a round had. */
window.cycle = async (count, leak) => {
  const results = new Set();
  for (let done = 0; done < count; done += 10) results.add(await round(LEAKS[leak] ?? (() => {})));
  return [...results];
};

flushSync(() =>
  createRoot(document.getElementById('root')).render(
    <ModalProvider {...(isBare && { shell: null, views: BARE_VIEWS })}>
      <input aria-label="Search" />
    </ModalProvider>,
  ),
);
