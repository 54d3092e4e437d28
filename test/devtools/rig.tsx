import { render, waitFor } from '@testing-library/react';
import { ModalDevtools } from 'modal-machine/devtools';
import { StrictMode } from 'react';
import { expect, onTestFinished } from 'vitest';
import { mount, perform } from '../rig/react';

export const shadow = () => document.querySelector('mm-devtools')?.shadowRoot;

const textsOf = (selector) =>
  [...shadow().querySelectorAll(selector)].map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim());

/** Waits for the texts of these parts of the panel. */
export const until = (selector) => expect.poll(() => textsOf(selector), { timeout: 10_000, interval: 5 });

export const press = (name) =>
  perform(() => [...shadow().querySelectorAll('button')].find(({ textContent }) => textContent === name).click());

/** Opens the devtools on a manager, outside its provider. */
export async function watch(modals) {
  onTestFinished(() => localStorage.clear());
  const view = render(<ModalDevtools modals={modals} defaultOpen />, { wrapper: StrictMode });
  await waitFor(() => expect(shadow()?.querySelector('h2')).toBeTruthy());
  return view;
}

/** A provider, with the devtools open beside it. */
export async function mountWatched(config = {}) {
  const app = mount(config);
  await watch(app.modals);
  return app;
}
