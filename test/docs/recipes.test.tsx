// Runs the short recipes as printed. Those that need a router or a form library are run beside it.
import { screen } from '@testing-library/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { answer, button, deferred, describeEachMode, peek, perform, stepNamed, titles } from '../rig/react';
import { runSample } from '../rig/samples';
import { packagesWith } from './rig';

describeEachMode('a recipe as printed', ({ start }) => {
  function recipe(text, given) {
    const app = start();
    return { ...app, ...runSample('recipes.md', text, packagesWith({ modals: app.modals }), given) };
  }

  test('a note is kept through a refused discard and a failed save', async () => {
    const saveNote = vi.fn().mockRejectedValueOnce(new Error('Offline'));
    const { addNote, user } = recipe('addNote', { saveNote });
    const [untouched] = await perform(addNote);
    await user.keyboard('{Escape}');
    expect(await untouched).toBe(null);

    const [handle] = await perform(addNote);
    await user.type(screen.getByRole('textbox'), 'Milk{Escape}');
    await screen.findByText('Discard this note?');
    await user.keyboard('{Escape}');
    await user.click(await button('Save'));
    await screen.findByText('Offline');
    await user.click(await button('Save'));
    expect(await handle).toBe('Milk');
  });

  test('failed requests share one sign-in, and are made again', async () => {
    const server = { status: 401 };
    const fetch = async () => ({ ...server });
    const { request } = recipe("'sign-in'", { fetch, SignIn: stepNamed('Sign in') });
    const [both] = await perform(() => Promise.all([request('/a'), request('/b')]));
    expect(titles()).toEqual(['Sign in']);
    server.status = 200;
    await answer('Sign in', true);
    expect(await both).toEqual([{ status: 200 }, { status: 200 }]);
  });

  test('a question expires after a minute', async () => {
    const { hasLeft } = recipe('hasLeft');
    vi.useFakeTimers();
    onTestFinished(vi.useRealTimers);
    const [verdict] = await perform(hasLeft);
    await perform(() => vi.advanceTimersByTime(59_000));
    expect(await peek(verdict)).toBe('pending');
    await perform(() => vi.advanceTimersByTime(1000));
    expect(await verdict).toBe(true);
  });

  test('progress follows the upload, ignores Escape, and goes when that ends', async () => {
    const sent = deferred();
    const upload = vi.fn(() => sent);
    const { uploadWithProgress, user } = recipe('uploadWithProgress', { upload });
    await perform(uploadWithProgress);
    await perform(() => upload.mock.lastCall[0](40));
    await user.keyboard('{Escape}');
    expect(screen.getByRole('progressbar').value).toBe(40);
    await perform(() => sent.resolve());
    expect(screen.queryByRole('dialog')).toBe(null);
  });

  test("a route's modal ends with it", async () => {
    const { ProjectRoute, rerender, user } = recipe('ProjectRoute');
    await rerender(<ProjectRoute />);
    await user.click(await button('Help'));
    await screen.findByText('Only on this page');
    await rerender(null);
    expect(titles()).toEqual([]);
  });

  test('shortcuts pause while a modal is open', async () => {
    const { useShortcutsEnabled, rerender, open } = recipe('useShortcutsEnabled');
    const Status = () => <p>{useShortcutsEnabled() ? 'On' : 'Off'}</p>;
    await rerender(<Status />);
    await open('A');
    expect(screen.queryByText('On')).toBe(null);
    await answer('A');
    expect(screen.queryByText('Off')).toBe(null);
  });

  test('an effect opens one modal, and a signal ties it to the effect', async () => {
    const { useWelcome, useWarning, rerender } = recipe('useWelcome');
    function Page({ text }) {
      useWelcome();
      useWarning(text);
    }
    await rerender(<Page text="Low" />);
    expect(titles()).toEqual(['Welcome', 'Low']);
    await rerender(<Page text="Empty" />);
    expect(titles()).toEqual(['Welcome', 'Empty']);
    await rerender(null);
    expect(titles()).toEqual(['Welcome']);
  });
});
