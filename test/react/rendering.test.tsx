import { screen } from '@testing-library/react';
import { defineModal, ModalProvider, useModal, useModals } from 'modal-machine';
import { createContext, useContext, useEffect, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { answer, button, describeEachMode, manager, peek, perform, SlowShell, Step, titles } from '../rig/react';

const Theme = createContext('none');
const Themed = () => <h2>{useContext(Theme)}</h2>;

describeEachMode('rendering', ({ start, render }) => {
  test("content sees the provider's contexts, and follows them", async () => {
    const { modals } = manager();
    const app = (theme) => (
      <Theme.Provider value={theme}>
        <ModalProvider modals={modals} />
      </Theme.Provider>
    );
    const { rerender } = render(app('light'));
    await perform(() => modals.open(Themed));
    rerender(app('dark'));
    expect(titles()).toEqual(['dark']);
  });

  test('update() merges props and renders again, without a remount', async () => {
    const { modals } = start();
    const Progress = ({ name, done }) => <h2>{`${name} ${useState(done)[0]} to ${done}`}</h2>;
    const [handle] = await perform(() => modals.open(Progress, { name: 'Upload', done: 1 }));
    await perform(() => handle.update({ done: 2 }));
    expect(titles()).toEqual(['Upload 1 to 2']);
  });

  test('opening, updating and closing a modal renders no other content and no caller', async () => {
    const Content = vi.fn(() => null);
    const Caller = vi.fn(() => void useModals());
    const { modals, open } = start({ children: <Caller /> });
    await perform(() => [modals.open(Content), modals.open(Content)]);
    const before = [Content.mock.calls.length, Caller.mock.calls.length];
    const [handle] = await open('A');
    await perform(() => handle.update({ more: true }));
    await answer('A');
    expect([Content.mock.calls.length, Caller.mock.calls.length]).toEqual(before);
  });

  test('content that reads isTop follows it', async () => {
    const { modals, open } = start();
    await perform(() => modals.open(({ modal }) => <h2>{`top: ${modal.isTop}`}</h2>));
    await open('A');
    expect(titles()).toEqual(['top: false', 'A']);
    await answer('A');
    expect(titles()).toEqual(['top: true']);
  });

  test("an inline shell, views and labels survive the provider's renders", async () => {
    const { modals } = manager();
    const mounts = vi.fn();
    const Probe = () => void useEffect(() => void mounts(), []);
    const app = () => (
      <ModalProvider
        modals={modals}
        shell={({ children }) => children}
        views={{ alert: () => <Probe /> }}
        labels={{ ok: 'Ja' }}
      />
    );
    const { rerender } = render(app());
    await perform(() => modals.alert('A'));
    mounts.mockClear();
    rerender(app());
    expect(mounts).not.toHaveBeenCalled();
  });

  test("a call's options beat the definition's, which beat the manager's, setting by setting", async () => {
    const shell = vi.fn(SlowShell);
    const { modals } = start({ defaults: { shell, label: 'manager', settings: { a: 1, b: 1, c: 1 } } });
    const edit = defineModal({ id: 'edit', component: Step, label: 'definition', settings: { b: 2, c: 2 } });
    await perform(() => modals.open(edit, { title: 'A' }, { label: undefined, settings: { c: 3 } }));
    expect(shell.mock.lastCall[0]).toMatchObject({
      settings: { a: 1, b: 2, c: 3 },
      aria: { role: 'dialog', 'aria-label': 'definition' },
    });
  });

  test('`shell: null` renders content bare, and useModal() reaches the control', async () => {
    const { modals, user } = start();
    function Deep() {
      const modal = useModal();
      return (
        <button type="button" onClick={() => modal.resolve(1)}>
          Go
        </button>
      );
    }
    const [handle] = await perform(() => modals.open(() => <Deep />, {}, { shell: null }));
    expect(screen.queryByRole('dialog')).toBe(null);
    await user.click(await button('Go'));
    expect(await handle).toBe(1);
  });

  test("managers and React roots live side by side, and one's unmount leaves the other alone", async () => {
    const [one, two] = [start(), start()];
    const [a] = await one.open('A');
    const [b] = await two.open('B');
    await two.unmount();
    expect([await peek(a), await b, titles()]).toEqual(['pending', null, ['A']]);
  });

  test('two providers for one manager show a modal once, and the second takes over', async () => {
    const { modals, open, unmount } = start();
    render(<ModalProvider modals={modals} />);
    await open('A');
    expect(titles()).toEqual(['A']);
    await unmount();
    await open('B');
    expect(titles()).toEqual(['A', 'B']);
  });
});
