// Each kit's modal dialog, with its defaults and no animation, around the same content.
import * as Ariakit from '@ariakit/react';
import { Dialog as Base } from '@base-ui/react/dialog';
import MuiModal from '@mui/material/Modal';
import * as Radix from '@radix-ui/react-dialog';
import { ModalProvider, modals } from 'modal-machine';
import { useState } from 'react';
import { Body } from '../page/body';

const opener = (open) => (
  <button type="button" id="open" onClick={open}>
    Open
  </button>
);

const box = { className: 'dialog', 'aria-label': 'Delete project?' };

/** The state sits beside the page, so that no contender renders the page again. */
function Stateful({ render }) {
  const [isOpen, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      {opener(() => setOpen(true))}
      {render(isOpen, close, <Body name="subject" onOk={close} />)}
    </>
  );
}

const withState = (render) => <Stateful render={render} />;

const Content = ({ modal }) => <Body name="subject" onOk={() => modal.resolve(true)} />;

export const dialogs = {
  'modal-machine': (
    <ModalProvider>{opener(() => modals.open(Content, {}, { settings: { animation: 'none' } }))}</ModalProvider>
  ),
  Ariakit: withState((isOpen, close, body) => (
    <Ariakit.Dialog {...box} open={isOpen} onClose={close} unmountOnHide backdrop={<div className="overlay" />}>
      {body}
    </Ariakit.Dialog>
  )),
  Radix: withState((isOpen, close, body) => (
    <Radix.Root open={isOpen} onOpenChange={close}>
      <Radix.Portal>
        <Radix.Overlay className="overlay" />
        <Radix.Content {...box} aria-describedby={undefined}>
          {body}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  )),
  'Base UI': withState((isOpen, close, body) => (
    <Base.Root open={isOpen} onOpenChange={close}>
      <Base.Portal>
        <Base.Backdrop className="overlay" />
        <Base.Popup {...box}>{body}</Base.Popup>
      </Base.Portal>
    </Base.Root>
  )),
  MUI: withState((isOpen, close, body) => (
    <MuiModal open={isOpen} onClose={close} slotProps={{ backdrop: { transitionDuration: 0 } }}>
      <div {...box} role="dialog" aria-modal>
        {body}
      </div>
    </MuiModal>
  )),
};
