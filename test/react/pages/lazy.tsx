import { defineModal, ModalProvider, modals } from 'modal-machine';
import { createRoot } from 'react-dom/client';

const edit = defineModal({ id: 'edit', load: () => import('./lazy-edit') });

Object.assign(window, { modals, edit });
createRoot(document.getElementById('root')).render(
  <ModalProvider>
    <h1>Drafts</h1>
  </ModalProvider>,
);
