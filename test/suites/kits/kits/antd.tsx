import { ConfigProvider, Modal } from 'antd';
import { useAntdModal } from 'modal-machine/adapters';
import type { DialogProps } from './kit';

export function Dialog({ title, still, children }: DialogProps) {
  const modal = (
    <Modal {...useAntdModal()} title={title} footer={null}>
      {children}
    </Modal>
  );
  return still ? <ConfigProvider theme={{ token: { motion: false } }}>{modal}</ConfigProvider> : modal;
}
