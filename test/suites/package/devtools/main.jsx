import { confirmModal, ModalProvider, modals, promptModal, setupFlow } from 'modal-machine';
import { ModalDevtools } from 'modal-machine/devtools';
import 'modal-machine/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

const signIn = setupFlow({ steps: { user: promptModal, password: promptModal, stay: confirmModal } }).createFlow({
  id: 'signIn',
  order: ['user', 'password', 'stay'],
  routes: {
    user: { props: { title: 'User' } },
    password: { props: { title: 'Password', type: 'password' } },
    stay: { props: { title: 'Stay signed in?' } },
  },
});

function start() {
  modals.run(signIn);
  modals.alert('News', { queue: true });
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <ModalProvider>
      <button type="button" onClick={start}>
        Sign in
      </button>
      <ModalDevtools />
    </ModalProvider>
  </StrictMode>,
);
