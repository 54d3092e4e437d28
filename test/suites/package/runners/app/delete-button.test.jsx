// A user's test file, which Vitest and Jest both run.
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { confirmModal, ModalProvider, modals, persistFlow, promptModal, setupFlow } from 'modal-machine';
import { ModalDevtools } from 'modal-machine/devtools';
import * as lazy from 'modal-machine/lazy';
import { resetModals, scriptModals } from 'modal-machine/testing';
import { DeleteButton } from './delete-button';

const click = async (name) => userEvent.click(await screen.findByRole('button', { name }, { timeout: 30_000 }));
const shown = (text) => screen.findByText(text, {}, { timeout: 30_000 });

afterEach(() => resetModals());

test('a confirm is rendered, and answered by a click', async () => {
  render(<DeleteButton />, { wrapper: ModalProvider });
  await click('Delete');
  expect((await screen.findByRole('alertdialog')).textContent).toContain('Delete project?');
  await click('OK');
  await shown('Deleted');
  expect(screen.queryByRole('alertdialog')).toBeNull();
});

test('a confirm is answered by a script', async () => {
  const script = scriptModals().dismiss(confirmModal);
  render(<DeleteButton />);
  await click('Delete');
  await shown('Kept');
  expect(script.asked.map(({ props }) => props.title)).toEqual(['Delete project?']);
});

test('a modal may be left open, and the page beneath it is not found', async () => {
  render(<DeleteButton />, { wrapper: ModalProvider });
  await click('Delete');
  await shown('Delete project?');
  expect(screen.queryByRole('button', { name: 'Delete' })).toBeNull();
});

test('a saved flow is walked through, by typing and clicking', async () => {
  const rename = setupFlow({ steps: { name: promptModal, sure: confirmModal } }).createFlow({
    id: 'rename',
    initial: 'name',
    routes: { name: { props: { title: 'Name' }, next: 'sure' }, sure: { props: { title: 'Sure?' }, next: 'end' } },
  });
  render(<ModalProvider />);
  let result;
  await act(async () => {
    result = modals.run(rename, { persist: persistFlow({ key: 'rename', storage: sessionStorage }) });
  });
  await userEvent.type(await screen.findByRole('textbox'), 'Apollo{Enter}');
  await shown('Sure?');
  await click('OK');
  expect(await result).toEqual({ name: 'Apollo', sure: true });
});

test("the app's own providers may hold the lazy entry's, and the devtools", async () => {
  render(
    <lazy.ModalProvider>
      <DeleteButton />
      <ModalDevtools />
    </lazy.ModalProvider>,
  );
  await click('Delete');
  await click('OK');
  await shown('Deleted');
});
