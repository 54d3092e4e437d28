import { ModalProvider, modals } from 'modal-machine';
import 'modal-machine/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

// Opened before there is a provider.
modals.prompt('Project name').then((name) => {
  document.title = `${name}, with ${document.querySelectorAll('[role=dialog]').length} dialogs left`;
});

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <ModalProvider />
  </StrictMode>,
);
