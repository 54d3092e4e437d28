import * as Dialog from '@radix-ui/react-dialog';
import { createCallable } from 'react-call';
import { Body } from '../body';

function contender(component) {
  const Confirm = createCallable(component);
  return { Root: Confirm, ask: (name) => Confirm.call({ name }) };
}

export const bare = contender(({ name, call }) => <Body name={name} onOk={() => call.end(true)} />);

export const framed = contender(({ name, call }) => (
  <Dialog.Root open={!call.ended} onOpenChange={() => call.end(false)}>
    <Dialog.Portal>
      <Dialog.Overlay className="overlay" />
      <Dialog.Content className="dialog" aria-label="Delete project?" aria-describedby={undefined}>
        <Body name={name} onOk={() => call.end(true)} />
      </Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>
));
