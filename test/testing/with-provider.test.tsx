import { act, fireEvent, render, screen } from '@testing-library/react';
import { confirmModal, ModalScope, promptModal, useModals } from 'modal-machine';
import { resetModals, scriptModals } from 'modal-machine/testing';
import { useState } from 'react';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { describeEachMode, titles } from '../rig/react';

function Rename() {
  const modals = useModals();
  const [status, setStatus] = useState('Rename');
  async function rename() {
    const name = (await modals.confirm('Sure?')) && (await modals.prompt('Name'));
    setStatus(name || 'Kept');
  }
  return (
    <button type="button" onClick={rename}>
      {status}
    </button>
  );
}

const press = () => act(async () => void fireEvent.click(screen.getByText('Rename')));

beforeEach(() => {
  // Testing Library sets this by itself only where the runner's hooks are global.
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  const error = vi.spyOn(console, 'error');
  onTestFinished(() => {
    vi.unstubAllGlobals();
    expect(error.mock.calls).toEqual([]);
  });
});

describeEachMode('the helpers beside a rendered provider', ({ start }) => {
  test.each([
    ['by itself', (modals) => resetModals(modals)],
    ["inside the test's own act", (modals) => act(() => resetModals(modals))],
    ['under fake timers', (modals) => vi.useFakeTimers() && resetModals(modals)],
  ])('resetModals() %s removes an open modal and lets its caller finish, with no warning', async (_, reset) => {
    const { modals } = start({ children: <Rename /> });
    await press();
    expect(titles()).toEqual(['Sure?']);
    await reset(modals);
    expect([titles(), document.body.textContent]).toEqual([[], 'Kept']);
  });

  test.each([
    ['the provider', <Rename key="1" />],
    [
      'a scope',
      <ModalScope key="1">
        <Rename />
      </ModalScope>,
    ],
  ])('a script answers what %s shows', async (_, children) => {
    const { modals } = start({ children });
    const script = scriptModals(modals).answer(confirmModal, true).answer(promptModal, 'Apollo');
    await press();
    await screen.findByText('Apollo');
    script.verify();
  });

  test('a script answers a modal that was open before it, and leaveOpen() leaves one on screen', async () => {
    const { modals } = start({ children: <Rename /> });
    await press();
    await act(async () => void scriptModals(modals).answer(confirmModal, true).leaveOpen(promptModal));
    await screen.findByRole('textbox');
    await resetModals(modals);
    screen.getByText('Kept');
  });
});

test("resetModals() gives no warning either for a script's open modal whose caller is a component", async () => {
  scriptModals().leaveOpen(confirmModal);
  render(<Rename />);
  await press();
  await resetModals();
  expect(document.body.textContent).toBe('Kept');
});
