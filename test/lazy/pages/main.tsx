import { ModalProvider } from 'modal-machine/lazy';
import 'modal-machine/styles.css';
import { createRoot } from 'react-dom/client';
import { App } from './app';

createRoot(document.getElementById('root')).render(
  <ModalProvider labels={{ ok: 'Yes' }}>
    <App />
  </ModalProvider>,
);
