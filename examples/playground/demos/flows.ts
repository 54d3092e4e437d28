import { modals, persistFlow } from 'modal-machine';
import type { Demo } from '../demo';
import { checkout } from '../flows/checkout';
import { deleteProject } from '../flows/delete-project';

const KEY = 'playground.checkout';

// With a `key`, StrictMode's second call joins the first.
const runCheckout = () =>
  modals.run(checkout, { key: KEY, persist: persistFlow({ key: KEY, storage: sessionStorage }) });

export const checkoutDemo: Demo = {
  title: 'Checkout',
  about: 'Written with setupFlow. Take either branch, go back, let the payment fail, or reload the page halfway.',
  file: 'flows/checkout.ts',
  buttons: { 'Check out': runCheckout },
  resume: () => (sessionStorage.getItem(KEY) ? runCheckout() : undefined),
};

export const deleteProjectDemo: Demo = {
  title: 'Delete a project',
  about: 'A plain XState machine whose states invoke modals. The server fails once, so there is a retry.',
  file: 'flows/delete-project.ts',
  buttons: { 'Delete Apollo': () => modals.run(deleteProject, { input: { name: 'Apollo' } }) },
};
