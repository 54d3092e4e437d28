import * as Dialog from '@radix-ui/react-dialog';
import type { ShellProps } from 'modal-machine';
import { useRadixDialog } from 'modal-machine/adapters';

export function RadixShell({ children }: ShellProps) {
  const { root, content } = useRadixDialog();
  return (
    <Dialog.Root {...root}>
      <Dialog.Portal container={document.getElementById('stage')}>
        <Dialog.Overlay className="radix-overlay" />
        <Dialog.Content {...content} className="radix-content">
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
