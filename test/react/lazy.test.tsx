import { defineModal } from 'modal-machine';
import { lazy } from 'react';
import { expect, test, vi } from 'vitest';
import { answer, deferred, describeEachMode, dismissed, perform, Step, titles } from '../rig/react';

describeEachMode('lazy modals', ({ start }) => {
  test('code loads on first use, and once', async () => {
    const { modals } = start();
    const load = vi.fn(async () => ({ default: Step }));
    const edit = defineModal({ id: 'edit', load });
    expect(load).not.toHaveBeenCalled();
    await perform(() => ['A', 'B'].map((title) => modals.open(edit, { title })));
    await perform(() => modals.open(edit, { title: 'C' }));
    expect([titles(), load.mock.calls.length]).toEqual([['A', 'B', 'C'], 1]);
  });

  test('after preload() it opens without waiting, and a failed preload is reported', async () => {
    const registry = {
      edit: defineModal({ id: 'edit', load: async () => Step }),
      broken: defineModal({ id: 'broken', load: () => Promise.reject('offline') }),
    };
    const { modals, errors } = start({ registry });
    await modals.preload('edit', 'broken');
    const [state] = await perform(() => modals.open('edit', { title: 'A' }).actor.getSnapshot().value);
    expect([state, errors]).toEqual([{ opening: 'mounting' }, ['offline']]);
  });

  test('a failed load rejects, and the next open tries again', async () => {
    const { modals } = start();
    const edit = defineModal({ id: 'edit', load: vi.fn().mockRejectedValueOnce('offline').mockResolvedValue(Step) });
    const [first] = await perform(() => modals.open(edit).catch((error) => error));
    await perform(() => modals.open(edit, { title: 'A' }));
    expect([await first, titles()]).toEqual(['offline', ['A']]);
  });

  test('a module with no component names the remedy', async () => {
    const { modals } = start();
    const [error] = await perform(() =>
      modals.open(defineModal({ id: 'edit', load: async () => ({ Step }) })).catch(String),
    );
    expect(await error).toContain('Export it as default');
  });

  const slowWays = [
    ['load', (code) => defineModal({ id: 'edit', load: () => code })],
    ['React.lazy', (code) => lazy(() => code)],
  ];

  test.each(slowWays)('dismissed while %s waits, it never shows', async (_, contentOf) => {
    const { modals, user } = start();
    const code = deferred();
    const content = vi.fn(() => null);
    const [handle] = await perform(() => modals.open(contentOf(code)));
    await user.keyboard('{Escape}');
    await perform(() => code.resolve({ default: content }));
    expect([await handle.outcome, content.mock.calls]).toEqual([dismissed('escape'), []]);
  });

  test.each(slowWays)('after %s it comes on top, with the app and the other modals on screen', async (_, contentOf) => {
    const { modals, open } = start({ children: <h2>App</h2> });
    const code = deferred();
    const [slow] = await perform(() => modals.open(contentOf(code), { title: 'Slow' }));
    await open('Quick');
    expect(titles()).toEqual(['App', 'Quick']);
    await perform(() => code.resolve({ default: Step }));
    expect(titles()).toEqual(['App', 'Quick', 'Slow']);
    await answer('Slow', 1);
    expect(await slow).toBe(1);
  });
});
