import MuiDialog from '@mui/material/Dialog';
import DialogTitle from '@mui/material/DialogTitle';
import MuiDrawer from '@mui/material/Drawer';
import { useMuiDialog } from 'modal-machine/adapters';
import type { DialogProps } from './kit';

export function Dialog({ title, still, children }: DialogProps) {
  return (
    <MuiDialog {...useMuiDialog()} transitionDuration={still ? 0 : undefined}>
      {title && <DialogTitle>{title}</DialogTitle>}
      {children}
    </MuiDialog>
  );
}

export function Variant({ children }: DialogProps) {
  return <MuiDrawer {...useMuiDialog()}>{children}</MuiDrawer>;
}
