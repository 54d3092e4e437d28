import { act, render as renderTree, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createModals, ModalProvider } from 'modal-machine';
import { Fragment, StrictMode, useLayoutEffect } from 'react';
import { describe, onTestFinished } from 'vitest';

/** A manager that lasts for one test, and collects what reaches `onError`. */
export function manager(config = {}) {
  const errors = [];
  const modals = createModals({ onError: (error) => errors.push(error), ...config });
  onTestFinished(modals.stop);
  return { modals, errors };
}

/** Renders a fresh manager's provider. `run` and `open` give the handle in an array, once its first modal shows. */
export function mount({ children, provider, wrapper = StrictMode, ...config } = {}) {
  const { modals, errors } = manager(config);
  const app = (inner) => (
    <ModalProvider modals={modals} {...provider}>
      {inner}
    </ModalProvider>
  );
  const { rerender, unmount } = renderTree(app(children), { wrapper });
  return {
    modals,
    errors,
    user: userEvent.setup(),
    unmount: () => perform(unmount),
    rerender: (inner) => perform(() => rerender(app(inner))),
    run: (flow, options) => perform(() => modals.run(flow, options)),
    open: (title, options) => perform(() => modals.open(Step, { title }, options)),
  };
}

/** Runs a suite with and without StrictMode. `start` is `mount` in that mode. */
export function describeEachMode(name, suite) {
  describe.each([
    ['plain', Fragment],
    ['StrictMode', StrictMode],
  ])(`${name} (%s)`, (_, wrapper) =>
    suite({ render: (tree) => renderTree(tree, { wrapper }), start: (config) => mount({ ...config, wrapper }) }),
  );
}

/** Lets promises settle and React render, without advancing any clock. */
export async function flush() {
  for (let turn = 0; turn < 50; turn++) await Promise.resolve();
}

/** Does something, and lets all that follows from it happen. Gives its result in an array, as it may be a promise. */
export async function perform(action) {
  let result;
  await act(async () => {
    result = action();
    await flush();
  });
  await act(flush);
  return [result];
}

const controls = new Map();

/** Content that shows its title, and lends its control to the test. */
export function Step({ title, modal, ...props }) {
  useLayoutEffect(() => {
    controls.set(title, { modal, props });
    return () => controls.delete(title);
  });
  return <h2>{title}</h2>;
}

/** A step that needs no props. */
export const stepNamed = (title) => (props) => <Step title={title} {...props} />;

/** The control and props of the `Step` with this title. */
export function shown(title) {
  if (!controls.has(title)) throw new Error(`"${title}" is not shown. Shown: ${[...controls.keys()]}`);
  const { modal, props } = controls.get(title);
  return { ...modal, props };
}

export const answer = (title, value) => perform(() => shown(title).resolve(value));
export const back = (title) => perform(() => shown(title).back());
export const cancel = (title, reason) => perform(() => shown(title).dismiss(reason));

/** A shell that leaves it to the test to report its entrance and exit. */
export const SlowShell = ({ children }) => children;

export const button = (name) => screen.findByRole('button', { name });

/** The headings of all modals in the document, lowest first. */
export const titles = () => [...document.querySelectorAll('h2')].map((heading) => heading.textContent);

export const deferred = () => {
  const ends = {};
  return Object.assign(new Promise((resolve, reject) => Object.assign(ends, { resolve, reject })), ends);
};

/** What a promise has given so far: `'pending'` if it has not settled. */
export async function peek(promise) {
  const seen = promise.catch((error) => ({ rejected: error }));
  await flush();
  return Promise.race([seen, flush().then(() => 'pending')]);
}

export const dismissed = (reason) => ({ status: 'dismissed', reason });
