import { ModalProvider } from 'modal-machine';
import 'modal-machine/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Gallery } from './gallery';
import { modals } from './modals';
import { Monitor } from './monitor/monitor';
import './styles/page.css';
import './styles/content.css';
import './styles/monitor.css';

// Modals render in #stage, which ends where the monitor begins. An app needs no `container`.
createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <ModalProvider modals={modals} container={document.getElementById('stage')}>
      <Gallery />
      <Monitor />
    </ModalProvider>
  </StrictMode>,
);
