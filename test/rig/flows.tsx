import { act, render } from '@testing-library/react';
import { ModalProvider } from 'modal-machine';
import { StrictMode, useLayoutEffect } from 'react';
import { flush, manager } from './react';

const controls = new Map();

/** Content that shows its title, and lends its control to the test. */
export function Step({ title, modal, ...props }) {
  useLayoutEffect(() => {
    controls.set(title, { ...modal, props });
    return () => controls.delete(title);
  });
  return <h2>{title}</h2>;
}

/** A step that needs no props. */
export const stepNamed = (title) => (props) => <Step title={title} {...props} />;

/** The control and props of the `Step` with this title. */
export function shown(title) {
  if (!controls.has(title)) throw new Error(`"${title}" is not shown. Shown: ${[...controls.keys()]}`);
  return controls.get(title);
}

/** Does something, and lets all that follows from it happen. Gives its result in an array, as it may be a promise. */
export async function perform(action) {
  let result;
  await act(async () => {
    result = action();
  });
  await act(flush);
  return [result];
}

export const answer = (title, value) => perform(() => shown(title).resolve(value));
export const back = (title) => perform(() => shown(title).back());
export const cancel = (title, reason) => perform(() => shown(title).dismiss(reason));

/** A fresh manager on screen. `run` and `open` give the handle in an array, once its first modal shows. */
export function mount(config) {
  const { modals, errors } = manager(config);
  const { unmount } = render(<ModalProvider modals={modals} />, { wrapper: StrictMode });
  return {
    modals,
    errors,
    unmount: () => perform(unmount),
    run: (flow, options) => perform(() => modals.run(flow, options)),
    open: (title, options) => perform(() => modals.open(Step, { title }, options)),
  };
}
