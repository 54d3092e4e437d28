import { AlertDialog } from '@base-ui/react/alert-dialog';
import { Dialog as Base } from '@base-ui/react/dialog';
import { useBaseUiDialog } from 'modal-machine/adapters';
import './headless.css';
import type { DialogProps } from './kit';

export function Dialog({ title, still, children }: DialogProps) {
  const { root, content } = useBaseUiDialog();
  return (
    <Base.Root {...root}>
      <Base.Portal>
        <Base.Backdrop className="backdrop" data-still={still} />
        <Base.Popup {...content} className="panel" data-still={still}>
          {title && <Base.Title>{title}</Base.Title>}
          {children}
          <Base.Close>Close</Base.Close>
        </Base.Popup>
      </Base.Portal>
    </Base.Root>
  );
}

export function Variant({ children }: DialogProps) {
  const { root, content } = useBaseUiDialog();
  return (
    <AlertDialog.Root {...root}>
      <AlertDialog.Portal>
        <AlertDialog.Backdrop className="backdrop" />
        <AlertDialog.Popup {...content} className="panel">
          {children}
        </AlertDialog.Popup>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  );
}
