// A JSX spread may carry props that the component does not know. Here each one must be the kit's own.
import type { Dialog as BaseUi } from '@base-ui/react/dialog';
import type { Drawer as MantineDrawer, Modal as MantineModal } from '@mantine/core';
import type { DialogProps, DrawerProps } from '@mui/material';
import type * as Radix from '@radix-ui/react-dialog';
import type { ModalProps as AntdProps } from 'antd';
import type * as adapters from 'modal-machine/adapters';
import type { DialogProps as Dialog5Props, DrawerProps as Drawer5Props } from 'mui-5';
import type { ComponentProps as Of } from 'react';
import type { Dialog as AriaDialog, Modal as AriaModal, ModalOverlay } from 'react-aria-components';
import type { Modal as BootstrapModal } from 'react-bootstrap';
import type { Drawer as Vaul } from 'vaul';

type Given<THook extends keyof typeof adapters> = ReturnType<(typeof adapters)[THook]>;
type Fits<TKit, TGiven extends Partial<TKit> & Record<Exclude<keyof TGiven, keyof TKit>, never>> = TGiven;

export type Checks = [
  Fits<DialogProps, Given<'useMuiDialog'>>,
  Fits<DrawerProps, Given<'useMuiDialog'>>,
  Fits<Dialog5Props, Given<'useMuiDialog'>>,
  Fits<Drawer5Props, Given<'useMuiDialog'>>,
  Fits<AntdProps, Given<'useAntdModal'>>,
  Fits<Of<typeof BootstrapModal>, Given<'useBootstrapModal'>>,
  Fits<Of<typeof MantineModal>, Given<'useMantineModal'>>,
  Fits<Of<typeof MantineDrawer>, Given<'useMantineModal'>>,
  Fits<Radix.DialogProps, Given<'useRadixDialog'>['root']>,
  Fits<Of<typeof Radix.Content>, Given<'useRadixDialog'>['content']>,
  Fits<BaseUi.Root.Props, Given<'useBaseUiDialog'>['root']>,
  Fits<Of<typeof BaseUi.Popup>, Given<'useBaseUiDialog'>['content']>,
  Fits<Of<typeof AriaModal>, Given<'useReactAriaModal'>['root']>,
  Fits<Of<typeof ModalOverlay>, Given<'useReactAriaModal'>['root']>,
  Fits<Of<typeof AriaDialog>, Given<'useReactAriaModal'>['content']>,
  Fits<Of<typeof Vaul.Root>, Given<'useVaulDrawer'>['root']>,
  Fits<Of<typeof Vaul.Content>, Given<'useVaulDrawer'>['content']>,
  // @ts-expect-error: Mantine's `opened` is no prop of MUI's
  Fits<DialogProps, Pick<Given<'useMantineModal'>, 'opened'>>,
];
