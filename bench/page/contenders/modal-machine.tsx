import { ModalProvider, modals } from 'modal-machine';
import { Body } from '../body';

const Content = ({ name, modal }) => <Body name={name} onOk={() => modal.resolve(true)} />;

const contender = (options) => ({
  Root: ModalProvider,
  ask: (name) => modals.open(Content, { name }, options),
});

export const bare = contender({ shell: null });
export const queued = contender({ shell: null, queue: true });
export const framed = contender({ settings: { animation: 'none' } });
