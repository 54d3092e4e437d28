import { render as renderTree, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createModals, ModalProvider } from 'modal-machine';
import { Fragment, StrictMode } from 'react';
import { describe, onTestFinished } from 'vitest';

/** Runs a suite with and without StrictMode. `start` renders a fresh manager's provider around `children`. */
export function describeEachMode(name, suite) {
  describe.each([
    ['plain', Fragment],
    ['StrictMode', StrictMode],
  ])(`${name} (%s)`, (_, wrapper) => {
    const render = (tree) => renderTree(tree, { wrapper });
    const start = ({ children, provider, ...config } = {}) => {
      const { modals, errors } = manager(config);
      const app = (inner) => (
        <ModalProvider modals={modals} {...provider}>
          {inner}
        </ModalProvider>
      );
      const { rerender, unmount } = render(app(children));
      return { modals, errors, unmount, rerender: (inner) => rerender(app(inner)), user: userEvent.setup() };
    };
    suite({ render, start });
  });
}

/** A manager that lasts for one test, and collects what reaches `onError`. */
export function manager(config = {}) {
  const errors = [];
  const modals = createModals({ onError: (error) => errors.push(error), ...config });
  onTestFinished(modals.stop);
  return { modals, errors };
}

export const button = (name) => screen.findByRole('button', { name });

/** The headings of all modals in the document, lowest first. */
export const titles = () => [...document.querySelectorAll('h2')].map((heading) => heading.textContent);

/** Lets promises settle and React render, without advancing any clock. */
export async function flush() {
  for (let turn = 0; turn < 50; turn++) await Promise.resolve();
}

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
