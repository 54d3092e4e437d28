import { ModalDevtools } from 'modal-machine/devtools';
import { Start } from './start';

export default function Page() {
  return (
    <main>
      <Start />
      <ModalDevtools />
    </main>
  );
}
