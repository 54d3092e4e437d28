import { useReactAriaModal } from 'modal-machine/adapters';
import { Dialog as AriaDialog, Button, Heading, Modal, ModalOverlay } from 'react-aria-components';
import './headless.css';
import type { DialogProps } from './kit';

export function Dialog({ title, still, children }: DialogProps) {
  const { root, content } = useReactAriaModal();
  return (
    <ModalOverlay {...root} className="backdrop" data-still={still}>
      <Modal className="panel" data-still={still}>
        <AriaDialog {...content}>
          {title && <Heading slot="title">{title}</Heading>}
          {children}
          <Button slot="close">Close</Button>
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

export function Variant({ children }: DialogProps) {
  const { root, content } = useReactAriaModal();
  return (
    <Modal {...root} className="panel">
      <AriaDialog {...content}>{children}</AriaDialog>
    </Modal>
  );
}
