// As an app's own test would be: the default manager, real timers, and the preset's Modal, which fires no events.
import { render, screen, userEvent } from '@testing-library/react-native';
import { ModalProvider, modals } from 'modal-machine/native';
import { useState } from 'react';
import { Button, Text } from 'react-native';

jest.mock('react-dom', () => {
  throw new Error('react-dom was loaded');
});

function Project() {
  const [name, setName] = useState('Atlas');
  const rename = async () => {
    if (await modals.confirm('Rename?')) setName(await modals.prompt('New name'));
  };
  return (
    <>
      <Text>{name}</Text>
      <Button title="Rename" onPress={rename} />
    </>
  );
}

test.each(['Borealis', 'Cygnus'])('an app renames its project to %s, with no DOM and no react-dom', async (name) => {
  expect([typeof document, typeof HTMLElement, typeof addEventListener]).toEqual(Array(3).fill('undefined'));
  const patiently = { timeout: 30_000 };
  const user = userEvent.setup();
  render(
    <ModalProvider>
      <Project />
    </ModalProvider>,
  );
  await user.press(screen.getByRole('button', { name: 'Rename' }));
  await user.press(await screen.findByRole('button', { name: 'OK' }, patiently));
  await user.type(await screen.findByLabelText('New name', {}, patiently), name, { submitEditing: true });
  expect(await screen.findByText(name, {}, patiently)).toBeOnTheScreen();
});
