import { beforeEach, expect, test, vi } from 'vitest';
import {
  answer,
  cancel,
  describeEachMode,
  dismissed,
  peek,
  perform,
  SlowShell,
  Step,
  shown,
  titles,
} from '../../rig/react';

const wait = (ms) => perform(() => vi.advanceTimersByTime(ms));

describeEachMode('timing', ({ start }) => {
  beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));

  test('opened and dismissed in one tick, it is closed and leaves no DOM', async () => {
    const { modals } = start();
    const before = document.body.innerHTML;
    const [handle] = await perform(() => {
      const handle = modals.alert('A');
      handle.dismiss();
      return handle;
    });
    await handle;
    expect([handle.actor.getSnapshot().value, document.body.innerHTML]).toEqual(['closed', before]);
  });

  test('with nothing to wait for, it closes without a timer', async () => {
    const [handle] = await start().open('A', { shell: null });
    expect(shown('A').state).toBe('open');
    await answer('A', 1);
    expect([await peek(handle), vi.getTimerCount()]).toEqual([1, 0]);
  });

  test("it goes through its states on the shell's reports", async () => {
    const onOpened = vi.fn();
    await start().open('A', { shell: SlowShell, onOpened });
    expect([shown('A').state, shown('A').isOpen, onOpened.mock.calls.length]).toEqual(['opening', true, 0]);
    await perform(shown('A').entered);
    expect([shown('A').state, onOpened.mock.calls.length]).toEqual(['open', 1]);
    await cancel('A');
    expect(shown('A')).toMatchObject({ state: 'closing', isOpen: false });
    await perform(shown('A').exited);
    expect([titles(), vi.getTimerCount()]).toEqual([[], 0]);
  });

  test('a shell that never reports is waited for one second, with a warning', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const [handle] = await start().open('A', { shell: SlowShell });
    await wait(1000);
    expect(shown('A').state).toBe('open');
    await answer('A', 1);
    await wait(1000);
    expect([await peek(handle), warn.mock.calls]).toEqual([1, [[expect.stringContaining('modal.exited()')]]]);
  });

  test('closing lasts closeDelay, ignores input, and keeps its props', async () => {
    const [handle] = await start().open('A', { closeDelay: 3000 });
    await answer('A', 1);
    await answer('A', 2);
    await perform(() => handle.update({ title: 'B' }));
    await wait(2999);
    expect(titles()).toEqual(['A']);
    await wait(1);
    expect(await peek(handle)).toBe(1);
  });

  test('timeout counts from when it is shown', async () => {
    const { open } = start();
    await open('Busy');
    const [handle] = await open('A', { queue: true, timeout: 500 });
    await wait(5000);
    await cancel('Busy');
    await wait(499);
    expect(titles()).toEqual(['A']);
    await wait(1);
    expect(await handle.outcome).toEqual(dismissed('timeout'));
  });

  test('an endless or very long timeout does not fire at once, and an unused one is cleared', async () => {
    const { modals } = start({ provider: { shell: null } });
    await perform(() => [Infinity, 2 ** 31].map((timeout) => modals.open(Step, { title: timeout }, { timeout })));
    await wait(60_000);
    expect(titles()).toHaveLength(2);
    await perform(modals.dismissAll);
    expect(vi.getTimerCount()).toBe(0);
  });
});
