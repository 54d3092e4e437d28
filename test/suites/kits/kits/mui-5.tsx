import { useMuiDialog } from 'modal-machine/adapters';
import MuiDialog from 'mui-5/Dialog';
import DialogTitle from 'mui-5/DialogTitle';
import MuiDrawer from 'mui-5/Drawer';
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
