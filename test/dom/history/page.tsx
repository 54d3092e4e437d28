import { dismissOnBack, ModalProvider, modals, persistFlow, promptModal, setupFlow } from 'modal-machine';
import 'modal-machine/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, Link, RouterProvider, useNavigate, useParams } from 'react-router';

const flow = setupFlow({ steps: { first: promptModal, second: promptModal } }).createFlow({
  id: 'wizard',
  initial: 'first',
  routes: { first: { props: { title: 'First' }, next: 'second' }, second: { props: { title: 'Second' }, next: 'end' } },
});
const runWizard = () => modals.run(flow, { persist: persistFlow({ key: 'wizard', storage: sessionStorage }) });

function Links({ modal }) {
  return (
    <>
      <h2>Links</h2>
      <Link to="/c">Stay open</Link>
      <Link to="/c" onClick={() => modal.dismiss()}>
        Close and go
      </Link>
    </>
  );
}

function Page() {
  const navigate = useNavigate();
  const confirmThenGo = async () => (await modals.confirm('Leave?')) && navigate('/c');
  return (
    <ModalProvider>
      <h1>Page {useParams().page}</h1>
      <Link to="/b">To b</Link>
      <button type="button" onClick={confirmThenGo}>
        Leave
      </button>
    </ModalProvider>
  );
}

Object.assign(window, { modals, runWizard, Links, loads: 0, disconnect: dismissOnBack() });
const loader = () => ++window.loads;
const router = createBrowserRouter([{ path: '/:page', element: <Page />, loader, HydrateFallback: () => null }]);

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
if (sessionStorage.wizard) runWizard();
