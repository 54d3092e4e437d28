import { persistFlow, setupFlow } from 'modal-machine';
import { beforeEach } from 'vitest';
import { mount, perform, stepNamed } from '../../rig/react';

beforeEach(() => localStorage.clear());

export const stored = () => localStorage.getItem('k');

export const messages = (errors) => errors.map(({ message }) => message);

/** Loads the page: a new manager runs the flow. `reload` unmounts it and does so again. */
export async function load(flow, options = {}, runOptions = {}) {
  const app = mount();
  const persist = persistFlow({ key: 'k', storage: localStorage, ...options });
  const [{ run, outcome }] = await perform(() => {
    const run = app.modals.run(flow, { ...runOptions, persist });
    // To read the outcome is to handle a failure.
    return { run, outcome: run.outcome };
  });
  const reload = async (nextFlow = flow, nextOptions = options, nextRunOptions = runOptions) => {
    await app.unmount();
    return load(nextFlow, nextOptions, nextRunOptions);
  };
  return { ...app, flow: run, outcome, reload };
}

/** A flow of these steps in this order. One that is given as `true` shows its name. */
export function line(steps, routes = {}, rest = {}) {
  const named = Object.entries(steps).map(([name, step]) => [name, step === true ? stepNamed(name) : step]);
  return setupFlow({ steps: Object.fromEntries(named) }).createFlow({
    id: 'line',
    order: Object.keys(steps),
    routes,
    ...rest,
  });
}

export const SECRET = { options: { secret: true } };

/** A storage that answers with promises. While `isHeld`, each call waits for `release`. */
export function slowStorage() {
  const items = new Map();
  const waiting = [];
  const later =
    (work) =>
    (...args) =>
      new Promise((resolve) => {
        const answer = () => resolve(work(...args));
        if (storage.isHeld) waiting.push(answer);
        else answer();
      });
  const storage = {
    items,
    isHeld: false,
    /** Newest first, which is the worst order for writes. */
    release() {
      storage.isHeld = false;
      for (const answer of waiting.splice(0).reverse()) answer();
    },
    getItem: later((key) => items.get(key)),
    setItem: later((key, text) => items.set(key, text)),
    removeItem: later((key) => items.delete(key)),
  };
  return storage;
}
