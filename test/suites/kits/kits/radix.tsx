import * as AlertDialog from '@radix-ui/react-alert-dialog';
import * as Radix from '@radix-ui/react-dialog';
import { useRadixDialog } from 'modal-machine/adapters';
import './headless.css';
import type { DialogProps } from './kit';

export function Dialog({ title, still, children }: DialogProps) {
  const { root, content } = useRadixDialog();
  return (
    <Radix.Root {...root}>
      <Radix.Portal>
        <Radix.Overlay className="backdrop" data-still={still} />
        <Radix.Content {...content} className="panel" data-still={still}>
          {title && <Radix.Title>{title}</Radix.Title>}
          {children}
          <Radix.Close>Close</Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

export function Variant({ children }: DialogProps) {
  const { root, content } = useRadixDialog();
  return (
    <AlertDialog.Root {...root}>
      <AlertDialog.Portal>
        <AlertDialog.Overlay className="backdrop" />
        <AlertDialog.Content {...content} className="panel">
          {children}
          <AlertDialog.Cancel>Close</AlertDialog.Cancel>
        </AlertDialog.Content>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  );
}
