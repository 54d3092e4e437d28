import { ModalProvider } from 'modal-machine';
import 'modal-machine/styles.css';
import { createRoot } from 'react-dom/client';
import { App } from './app';

createRoot(document.getElementById('root') as HTMLElement).render(
  <ModalProvider>
    <App />
  </ModalProvider>,
);
