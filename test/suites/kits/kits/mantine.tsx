import { Drawer, Modal } from '@mantine/core';
import '@mantine/core/styles.css';
import { useMantineModal } from 'modal-machine/adapters';
import type { DialogProps } from './kit';

export { MantineProvider as Provider } from '@mantine/core';

export function Dialog({ title, still, children }: DialogProps) {
  return (
    <Modal
      {...useMantineModal()}
      title={title}
      closeButtonProps={{ 'aria-label': 'Close' }}
      transitionProps={still ? { duration: 0 } : undefined}
    >
      {children}
    </Modal>
  );
}

export function Variant({ children }: DialogProps) {
  return <Drawer {...useMantineModal()}>{children}</Drawer>;
}
