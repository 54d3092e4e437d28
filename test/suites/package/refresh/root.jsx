import { ModalProvider, ModalScope } from 'modal-machine';
import { Caller } from './caller';

export function Root() {
  return (
    <ModalProvider>
      <p>root.jsx, first draft</p>
      <Caller place="provider" />
      <ModalScope>
        <Caller place="scope" />
      </ModalScope>
    </ModalProvider>
  );
}
