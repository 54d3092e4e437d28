import { del, get, set } from 'idb-keyval';
import { fromModal, ModalProvider, modals, persistFlow, setupFlow } from 'modal-machine';
import { useLayoutEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { assign, createMachine } from 'xstate';

let onShown = (_modal) => {};

function Step({ modal }) {
  // biome-ignore lint/correctness/useExhaustiveDependencies: once for each step
  useLayoutEffect(() => onShown(modal), []);
  return <p>Step {modal.position}</p>;
}

const FLOWS = {
  setupFlow: setupFlow({ steps: { item: Step } }).createFlow({
    id: 'list',
    initial: 'item',
    routes: { item: { next: 'item', fresh: true } },
  }),
  plain: createMachine({
    id: 'plain',
    context: { count: 0 },
    initial: 'item',
    states: {
      item: {
        invoke: {
          src: fromModal(Step),
          onDone: {
            target: 'item',
            reenter: true,
            actions: assign(({ context: { count }, event }) => ({ count: count + 1, [`item ${count}`]: event.output })),
          },
        },
      },
    },
  }),
};

/** About 1 MB as JSON. */
const table = () =>
  Array.from({ length: 10_000 }, (_, id) => ({
    id,
    name: `Customer number ${id}`,
    email: `customer${id}@example.com`,
    total: id * 1.25,
    paid: id % 2 === 0,
  }));

const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });

/** Gives the next step's control, once it has rendered and all that it set off has run. */
async function nextStep() {
  const modal = await new Promise((resolve) => {
    onShown = resolve;
  });
  await nextTask();
  return modal;
}

const STORAGES = { session: sessionStorage, indexed: { getItem: get, setItem: set, removeItem: del } };

/** Notes the last text, and tells when the next write has ended. No step waits for that, but the clock does. */
function watched(storage) {
  let onWritten = () => {};
  const watch = {
    text: '',
    nextWrite: () =>
      new Promise((resolve) => {
        onWritten = resolve;
      }),
    getItem: (key) => storage.getItem(key),
    removeItem: (key) => storage.removeItem(key),
    setItem(key, text) {
      watch.text = text;
      const result = storage.setItem(key, text);
      onWritten(result);
      return result;
    },
  };
  return watch;
}

async function meanOfTen(action) {
  const start = performance.now();
  for (let turn = 0; turn < 10; turn++) await nextTask(await action(turn));
  return (performance.now() - start) / 10;
}

/** Gives each answer in turn, and tells how long each step took and how large the record was. */
async function play(answers, { flow, storage: name }) {
  const storage = name && watched(STORAGES[name]);
  async function stepAfter(action) {
    const [modal] = await Promise.all([nextStep(), storage?.nextWrite(), action()]);
    return modal;
  }
  const first = stepAfter(() => {});
  const run = modals.run(FLOWS[flow], { persist: storage && persistFlow({ key: 'bench', storage }) });
  let modal = await first;
  const [times, sizes] = [[], []];
  for (const answer of answers) {
    const start = performance.now();
    modal = await stepAfter(() => modal.resolve(answer));
    times.push(performance.now() - start);
    sizes.push(storage?.text.length ?? 0);
  }
  const type = (turn) => Promise.all([storage?.nextWrite(), modal.keepDraft(`typed ${turn}`)]);
  const draft = await meanOfTen(type);
  run.dismiss();
  await run;
  if (!storage) return { times, sizes, draft, write: Number.NaN };
  const write = await meanOfTen((turn) => STORAGES[name].setItem('bare', storage.text + turn));
  await storage.removeItem('bare');
  return { times, sizes, draft, write };
}

const items = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `Item ${id}` }));

window.measures = {
  table: (setting) => play([table(), ...items(10)], setting),
  long: (setting) => play(items(500), setting),
};
createRoot(document.getElementById('root')).render(
  <ModalProvider shell={null}>
    <p id="open">Ready</p>
  </ModalProvider>,
);
