import NiceModal, { useModal } from '@ebay/nice-modal-react';
import { Body } from '../body';

function Content({ name }) {
  const modal = useModal();
  const onOk = () => {
    modal.resolve(true);
    modal.remove();
  };
  return <Body name={name} onOk={onOk} />;
}

// It shows a component only once at a time, so each name gets its own.
const components = {};

export const bare = {
  Root: NiceModal.Provider,
  ask(name) {
    components[name] ??= NiceModal.create(Content);
    return NiceModal.show(components[name], { name });
  },
};
