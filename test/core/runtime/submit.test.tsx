import { screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import {
  answer,
  button,
  cancel,
  deferred,
  describeEachMode,
  dismissed,
  perform,
  Step,
  shown,
  titles,
} from '../../rig/react';

describeEachMode('onSubmit', ({ start }) => {
  test('three presses during a slow save make one save', async () => {
    const { modals, user } = start();
    const save = deferred();
    const onSubmit = vi.fn(() => save);
    const [handle] = await perform(() => modals.confirm('Save?', { onSubmit }));
    await user.tripleClick(await button('OK'));
    await perform(save.resolve);
    expect([await handle, onSubmit.mock.calls.length]).toEqual([true, 1]);
  });

  test('a failed save shows its error, keeps the text, and can be retried', async () => {
    const { modals, user, errors } = start();
    const onSubmit = vi.fn().mockRejectedValueOnce(new Error('Offline'));
    const [name] = await perform(() => modals.prompt('Name', { onSubmit }));
    await user.keyboard('Ada{Enter}');
    await screen.findByText('Offline');
    await user.keyboard('m{Enter}');
    expect([await name, errors]).toEqual(['Adam', []]);
  });

  test('pending and error follow the save, and a retry clears the error', async () => {
    const retry = deferred();
    const onSubmit = vi
      .fn()
      .mockImplementationOnce(() => {
        throw 'no';
      })
      .mockReturnValue(retry);
    await start().open('A', { onSubmit });
    await answer('A');
    expect(shown('A')).toMatchObject({ pending: false, error: 'no', state: 'open' });
    await answer('A');
    expect(shown('A')).toMatchObject({ pending: true, error: undefined });
  });

  test("the user's dismissal is refused during the save, and works after it has failed", async () => {
    const save = deferred();
    const { open, user } = start();
    await open('A', { onSubmit: () => save });
    await answer('A');
    await user.keyboard('{Escape}');
    for (const reason of ['backdrop', 'swipe', 'back', 'cancel']) await cancel('A', reason);
    expect(titles()).toEqual(['A']);
    await perform(() => save.reject(new Error('no')));
    await user.keyboard('{Escape}');
    expect(titles()).toEqual([]);
  });

  test('an abort during the save aborts its signal, closes what it opened, and ignores its result', async () => {
    const save = deferred();
    const controller = new AbortController();
    const onSubmit = vi.fn((_, { modals }) => [modals.open(Step, { title: 'Inner' }), save][1]);
    const { open, errors } = start();
    const [handle] = await open('A', { onSubmit, signal: controller.signal });
    await answer('A', 1);
    await perform(() => controller.abort());
    await perform(() => save.reject(new Error('late')));
    expect(onSubmit.mock.calls[0][1].signal.aborted).toBe(true);
    expect([await handle.outcome, titles(), errors]).toEqual([dismissed('abort'), [], []]);
  });

  test('a save that ends well leaves its signal, and what it opened, alone', async () => {
    const onSubmit = vi.fn((_, { modals }) => void modals.open(Step, { title: 'Saved' }));
    await start().open('A', { onSubmit });
    await answer('A');
    expect([onSubmit.mock.calls[0][1].signal.aborted, titles()]).toEqual([false, ['Saved']]);
  });

  test('handle.resolve() does not run it', async () => {
    const onSubmit = vi.fn();
    const [handle] = await start().open('A', { onSubmit });
    await perform(() => handle.resolve(1));
    expect([await handle, onSubmit.mock.calls]).toEqual([1, []]);
  });
});
