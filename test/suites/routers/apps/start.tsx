import { dismissOnBack } from 'modal-machine';
import 'modal-machine/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

/** The tests count these requests. */
export const loader = () => fetch('/data').then(() => null);

export function start(createApp) {
  if (!window.connectsLate) dismissOnBack();
  const app = createApp();
  if (window.connectsLate) dismissOnBack();
  createRoot(document.getElementById('root')).render(<StrictMode>{app}</StrictMode>);
}
