import { ModalProvider } from 'modal-machine';
import { ModalDevtools } from 'modal-machine/devtools';
import 'modal-machine/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Gallery } from './gallery';
import './styles/page.css';
import './styles/content.css';

// Modals render in #stage, which ends where the devtools begin. An app needs no `container`.
createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <ModalProvider container={document.getElementById('stage')}>
      <Gallery />
      <ModalDevtools defaultOpen />
    </ModalProvider>
  </StrictMode>,
);
