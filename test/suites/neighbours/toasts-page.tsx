// One library's toaster, named by the query, where its manual puts it. None is configured for us.
import { Toast as Base } from '@base-ui/react/toast';
import { MantineProvider } from '@mantine/core';
import '@mantine/core/styles.css';
import { Notifications, notifications } from '@mantine/notifications';
import '@mantine/notifications/styles.css';
import Snackbar from '@mui/material/Snackbar';
import * as Radix from '@radix-ui/react-toast';
import antNotification from 'antd/es/notification';
import bootstrap from 'bootstrap/dist/css/bootstrap.css?inline';
import { ModalProvider, modals } from 'modal-machine';
import 'modal-machine/styles.css';
import { enqueueSnackbar, SnackbarProvider } from 'notistack';
import { useState } from 'react';
import {
  UNSTABLE_Toast,
  UNSTABLE_ToastContent,
  UNSTABLE_ToastQueue,
  UNSTABLE_ToastRegion,
} from 'react-aria-components';
import BootstrapToast from 'react-bootstrap/Toast';
import ToastContainer from 'react-bootstrap/ToastContainer';
import { createRoot } from 'react-dom/client';
import * as hot from 'react-hot-toast';
import * as toastify from 'react-toastify';
import * as sonner from 'sonner';
import './page.css';

const LONG = 600_000;
const corner = { position: 'fixed', right: 16, bottom: 16, zIndex: 100, background: 'white' };

const undo = (
  <button type="button" onClick={() => window.undone++}>
    Undo
  </button>
);
const message = <span>Deleted {undo}</span>;

/** For the libraries whose toast is a component with an `open` prop. */
const controlled = (render) =>
  function Controlled() {
    const [isOpen, setOpen] = useState(false);
    window.notify = () => setOpen(true);
    return render(isOpen);
  };

const imperative = (toaster, notify) =>
  function Imperative() {
    window.notify = () => void notify();
    return toaster;
  };

function BaseList() {
  const { toasts, add } = Base.useToastManager();
  window.notify = () => void add({ title: 'Deleted', timeout: 0 });
  return toasts.map((toast) => (
    <Base.Root key={toast.id} toast={toast}>
      <Base.Title />
      {undo}
    </Base.Root>
  ));
}

const ariaQueue = new UNSTABLE_ToastQueue();

const toasters = {
  'react-hot-toast': imperative(<hot.Toaster />, () => hot.toast(message, { duration: LONG })),
  sonner: imperative(<sonner.Toaster />, () => sonner.toast('Deleted', { action: undo, duration: LONG })),
  'react-toastify': imperative(<toastify.ToastContainer />, () => toastify.toast(message, { autoClose: false })),
  notistack: imperative(<SnackbarProvider />, () => enqueueSnackbar('Deleted', { action: undo, persist: true })),
  'Ant Design': imperative(null, () => antNotification.open({ title: 'Deleted', actions: undo, duration: 0 })),
  Mantine: imperative(
    <MantineProvider>
      <Notifications />
    </MantineProvider>,
    () => notifications.show({ message, autoClose: false }),
  ),
  'React Aria': imperative(
    <UNSTABLE_ToastRegion queue={ariaQueue} style={corner}>
      {({ toast }) => (
        <UNSTABLE_Toast toast={toast}>
          <UNSTABLE_ToastContent>Deleted</UNSTABLE_ToastContent>
          {undo}
        </UNSTABLE_Toast>
      )}
    </UNSTABLE_ToastRegion>,
    () => ariaQueue.add({}),
  ),
  'Base UI': () => (
    <Base.Provider>
      <Base.Portal>
        <Base.Viewport style={corner}>
          <BaseList />
        </Base.Viewport>
      </Base.Portal>
    </Base.Provider>
  ),
  MUI: controlled((isOpen) => <Snackbar open={isOpen} message="Deleted" action={undo} />),
  Radix: controlled((isOpen) => (
    <Radix.Provider duration={LONG}>
      <Radix.Root open={isOpen}>
        <Radix.Title>Deleted</Radix.Title>
        {undo}
      </Radix.Root>
      <Radix.Viewport style={corner} />
    </Radix.Provider>
  )),
  Bootstrap: controlled((isOpen) => (
    <>
      <style>{bootstrap}</style>
      <ToastContainer position="top-end">
        <BootstrapToast show={isOpen}>
          <BootstrapToast.Body>{message}</BootstrapToast.Body>
        </BootstrapToast>
      </ToastContainer>
    </>
  )),
  'a home-made one': controlled(
    (isOpen) =>
      isOpen && (
        <div style={corner}>
          <p role="status">Deleted</p>
          {undo}
        </div>
      ),
  ),
};

const query = new URLSearchParams(location.search);
const Toaster = toasters[query.get('library')];

Object.assign(window, { undone: 0, pageClicks: 0 });
createRoot(document.getElementById('root')).render(
  <ModalProvider>
    {/* A stacking context, as Base UI's manual asks of every app. */}
    <div style={{ isolation: 'isolate' }}>
      <header>
        <button type="button" onClick={async () => Object.assign(window, { answer: await modals.prompt('Name') })}>
          Ask
        </button>
        <button type="button" id="covered" onClick={() => window.pageClicks++}>
          Count
        </button>
      </header>
      <main />
      <Toaster />
    </div>
  </ModalProvider>,
);
