import { expect, test, vi } from 'vitest';
import { answer, cancel, deferred, describeEachMode, dismissed, perform, Step, titles } from '../../rig/react';

const asks = ({ modals }) => modals.open(Step, { title: 'Discard?' }).then(Boolean);

describeEachMode('beforeDismiss', ({ start }) => {
  test('one guard sees every way that the user has, and none that the program has', async () => {
    const beforeDismiss = vi.fn(() => false);
    const reasons = ['escape', 'backdrop', 'cancel', 'swipe', 'back'];
    const [handle] = await start().open('Form', { beforeDismiss });
    for (const reason of reasons) await cancel('Form', reason);
    expect(titles()).toEqual(['Form']);
    await perform(handle.dismiss);
    expect([beforeDismiss.mock.calls.map(([{ reason }]) => reason), titles()]).toEqual([reasons, []]);
  });

  test('it can ask, one question at a time, and the first reason stands', async () => {
    const [handle] = await start().open('Form', { beforeDismiss: asks });
    await cancel('Form', 'backdrop');
    await cancel('Discard?');
    await cancel('Form', 'escape');
    await cancel('Form');
    expect(titles()).toEqual(['Form', 'Discard?']);
    await answer('Discard?', true);
    expect(await handle.outcome).toEqual(dismissed('escape'));
  });

  test('a guard that returns nothing lets it close', async () => {
    await start().open('Form', { beforeDismiss() {} });
    await cancel('Form');
    expect(titles()).toEqual([]);
  });

  test('a guard that throws keeps it open, and is reported', async () => {
    const { open, errors } = start();
    await open('Form', { beforeDismiss: () => Promise.reject('no') });
    await cancel('Form');
    expect([titles(), errors]).toEqual([['Form'], ['no']]);
  });

  test('a timeout during the question ends both', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const [handle] = await start().open('Form', { beforeDismiss: asks, timeout: 100 });
    await cancel('Form');
    await perform(() => vi.advanceTimersByTime(100));
    expect([await handle.outcome, titles()]).toEqual([dismissed('timeout'), []]);
  });

  test('an answer during a slow check wins', async () => {
    const verdict = deferred();
    const [handle] = await start().open('Form', { beforeDismiss: () => verdict });
    await cancel('Form');
    await answer('Form', 1);
    await perform(() => verdict.resolve(true));
    expect(await handle).toBe(1);
  });
});
