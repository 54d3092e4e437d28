import { DefaultShell, ModalProvider, useModals } from 'modal-machine';
import { createContext, Fragment, StrictMode, useContext, useEffect, useLayoutEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Planned } from '../outcomes';

const AppContext = createContext(undefined);

/** Content that lends the app its control, its manager and a way to make it throw. `title` is its name. */
export function Probe({ title, message, modal }) {
  const app = useContext(AppContext);
  const modals = useModals();
  const [crashed, setCrashed] = useState(false);
  useLayoutEffect(() => {
    app.lend(modal.id, { title, text: message ?? title, modal, modals, crash: () => setCrashed(true) });
  });
  if (crashed) throw new Planned('crash');
  return <h2 data-probe={modal.id}>{title}</h2>;
}

export function Broken() {
  throw new Planned('crash');
}

function PromptShell({ modal: { isOpen, entered, exited }, children }) {
  useEffect(() => void (isOpen ? entered() : exited()), [isOpen, entered, exited]);
  return <section>{children}</section>;
}

const SilentShell = ({ children }) => <section>{children}</section>;

export const SHELLS = { none: null, prompt: PromptShell, silent: SilentShell, default: DefaultShell };

const VIEWS = { alert: Probe, confirm: Probe, prompt: Probe, choose: Probe };

export function Stage({ app, mounted }) {
  const Mode = app.strict ? StrictMode : Fragment;
  return (
    <Mode>
      <AppContext.Provider value={app}>
        <main>The app</main>
        {mounted && <ModalProvider modals={app.modals} shell={null} views={VIEWS} />}
      </AppContext.Provider>
    </Mode>
  );
}

/** One React root for many apps in turn, as making one costs as much as several commands. */
export function createScreen(onFault) {
  const root = createRoot(document.body.appendChild(document.createElement('div')), {
    onCaughtError: (error) => error instanceof Planned || onFault(`React caught ${error.stack}`),
    onUncaughtError: (error) => onFault(`the app crashed with ${error.stack}`),
  });
  return { render: (tree) => flushSync(() => root.render(tree)) };
}
