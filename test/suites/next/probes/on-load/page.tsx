'use client';

import { modals } from 'modal-machine';

// On the server and again in the browser, before hydration.
modals.alert('Welcome');

export default function Page() {
  return <h1>Opened on load</h1>;
}
