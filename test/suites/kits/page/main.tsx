import { createModals, ModalProvider } from 'modal-machine';
import { ModalDevtools } from 'modal-machine/devtools';
import 'modal-machine/styles.css';
import { createElement, Fragment, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createDriver } from './driver';
import { createWizard } from './wizard';

// The machine stops waiting for a report after 1,000 ms. With that timer gone, a missing report fails its test, and
// a slow machine fails none.
const { setTimeout } = window;
window.setTimeout = (run, delay, ...rest) => (delay === 1000 ? 0 : setTimeout(run, delay, ...rest));

const kits = import.meta.glob('../kits/*.tsx');
const kit = kits[`../kits${location.pathname}.tsx`]();

/** The provider's props, as the manual writes them for MUI. */
window.manual = async () => ({
  shell: (await import('manual:MuiShell.tsx')).MuiShell,
  views: (await import('manual:views.tsx')).views,
});

window.shadcnShell = async () => (await import('manual:ShadcnShell.tsx')).ShadcnShell;

/** Mounts the app, and puts the driver's functions on `window`. */
window.start = async (mode) => {
  const { Provider = Fragment, ...parts } = await kit;
  const modals = createModals();
  const root = createRoot(document.getElementById('root'));
  const render = (providerProps) =>
    flushSync(() =>
      root.render(
        <StrictMode>
          <Provider>
            <main style={{ height: 3000, paddingTop: 400 }}>
              <button type="button" id="opener">
                Open
              </button>
            </main>
            <ModalProvider modals={modals} {...providerProps} />
          </Provider>
        </StrictMode>,
      ),
    );
  render();
  window.scrollTo({ top: 200, behavior: 'instant' });
  document.getElementById('opener').focus();
  const driver = createDriver(modals, parts, mode);
  Object.assign(window, driver, createWizard({ modals, ...driver }, parts, mode), {
    modals,
    render,
    ModalDevtools,
    createElement,
    stop: () => root.unmount(),
  });
};
