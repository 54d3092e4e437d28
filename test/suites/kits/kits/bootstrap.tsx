import 'bootstrap/dist/css/bootstrap.min.css';
import { useBootstrapModal } from 'modal-machine/adapters';
import { Modal, Offcanvas } from 'react-bootstrap';
import type { DialogProps } from './kit';

export function Dialog({ title, still, children }: DialogProps) {
  return (
    <Modal {...useBootstrapModal()} animation={!still}>
      <Modal.Header closeButton>{title && <Modal.Title as="h2">{title}</Modal.Title>}</Modal.Header>
      <Modal.Body>{children}</Modal.Body>
    </Modal>
  );
}

export function Variant({ children }: DialogProps) {
  return <Offcanvas {...useBootstrapModal()}>{children}</Offcanvas>;
}
