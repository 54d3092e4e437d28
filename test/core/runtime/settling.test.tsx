import { act } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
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

const boom = new Error('boom');
function Broken() {
  throw boom;
}

describeEachMode('settling', ({ start }) => {
  const routes = [
    ['api', 'dismissAll()', ({ modals }) => modals.dismissAll()],
    ['api', 'dismiss()', ({ modals }) => modals.dismiss()],
    ['api', 'dismiss(id)', ({ modals, handle }) => modals.dismiss(handle.id)],
    ['api', 'get(id).dismiss()', ({ modals, handle }) => modals.get(handle.id).dismiss()],
    ['api', 'stop()', ({ modals }) => modals.stop()],
    ['api', 'stopping the root actor', ({ modals }) => modals.actor.stop()],
    ['abort', 'a signal', ({ controller }) => controller.abort()],
    ['replaced', 'replacement', ({ modals }) => modals.alert('New', { key: 'k', onDuplicate: 'replace' })],
    ['cancel', 'its control, given a click', () => shown('A').dismiss(new MouseEvent('click'))],
    ['unmount', "the provider's unmount", ({ unmount }) => unmount],
  ];

  test.each(routes)('its await ends once, with the reason %s, after %s', async (reason, _, remove) => {
    const app = start();
    const controller = new AbortController();
    const onClosed = vi.fn();
    const [handle] = await app.open('A', { key: 'k', signal: controller.signal, onClosed });
    const [rest] = await perform(() => remove({ ...app, handle, controller }));
    if (rest === app.unmount) await rest();
    expect(await handle).toBe(null);
    expect(onClosed.mock.calls).toEqual([[dismissed(reason)]]);
    expect([titles().includes('A'), app.modals.get(handle.id)]).toEqual([false, undefined]);
  });

  test('queued modals end too when the provider unmounts', async () => {
    const { open, unmount } = start();
    await open('A');
    const [queued] = await open('B', { queue: true });
    await unmount();
    expect(await queued.outcome).toEqual(dismissed('unmount'));
  });

  test('the first outcome stands, and late or unknown calls are harmless', async () => {
    const { modals, open, errors } = start();
    const [handle] = await open('A');
    const modal = shown('A');
    const lateCalls = () => {
      for (const target of [modal, handle]) [target.resolve(2), target.dismiss(), target.reject(boom)];
      [handle.update({}), modal.exited(), modals.dismiss(handle.id), modals.dismiss('unknown'), modals.dismiss()];
    };
    await perform(() => [modal.resolve(1), lateCalls()]);
    await perform(lateCalls);
    expect([await handle, errors]).toEqual([1, []]);
  });

  test('falsy answers are answers', async () => {
    const { open } = start();
    for (const value of [false, 0, '', undefined]) {
      const [handle] = await open('A');
      await answer('A', value);
      expect([await handle, await handle.outcome]).toEqual([value, { status: 'resolved', value }]);
    }
  });

  test('the outcome settles at the decision, and the handle after the exit', async () => {
    const [handle] = await start().open('A', { shell: SlowShell });
    await answer('A', 1);
    expect([await peek(handle.outcome), await peek(handle)]).toEqual([{ status: 'resolved', value: 1 }, 'pending']);
    await perform(shown('A').exited);
    expect([await handle, titles()]).toEqual([1, []]);
  });

  test.each([
    ['content', (modals) => modals.open(Broken)],
    ['a shell', (modals) => modals.alert('A', { shell: Broken })],
    ['a prop of a built-in', (modals) => modals.alert({ title: <Broken /> })],
  ])('%s that throws rejects that handle alone', async (_, open) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const app = start({ children: <h2>App</h2> });
    const [other] = await app.open('Other');
    const [result] = await perform(() => open(app.modals).catch((error) => error));
    expect([await result, titles()]).toEqual([boom, ['App', 'Other']]);
    await answer('Other', 1);
    expect(await other).toBe(1);
  });

  test('content that throws during its exit keeps its answer, and is reported', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const { modals, errors } = start();
    const Late = (props) => (props.modal.isOpen ? <Step title="A" {...props} /> : <Broken />);
    const [handle] = await perform(() => modals.open(Late, {}, { shell: SlowShell }));
    await answer('A', 1);
    expect([await handle, errors]).toEqual([1, [boom]]);
  });

  test('each callback fires once, in order, and may open or dismiss anything', async () => {
    const { modals, open } = start();
    const calls = [];
    const [handle] = await perform(() => {
      const handle = modals.open(
        Step,
        { title: 'A' },
        {
          onOpened: () => [calls.push('opened'), handle.dismiss()],
          onClosing: () => [calls.push('closing'), modals.dismissAll()],
          onClosed: () => [calls.push('closed'), modals.open(Step, { title: 'B' })],
        },
      );
      return handle;
    });
    await act(() => handle);
    await open('C');
    expect([calls, titles()]).toEqual([
      ['opened', 'closing', 'closed'],
      ['B', 'C'],
    ]);
  });

  test('callbacks that throw or reject go to onError, and change nothing', async () => {
    const { open, errors } = start();
    const [handle] = await open('A', { onOpened: Broken, onClosing: async () => Broken(), onClosed: Broken });
    await cancel('A');
    expect([await handle, errors]).toEqual([null, [boom, boom, boom]]);
  });

  test('an onError that throws stops nothing', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const [handle] = await start({ onError: Broken }).open('A', { onClosed: Broken });
    await answer('A', 1);
    expect([await handle, log.mock.calls.length]).toEqual([1, 1]);
  });

  test("a signal's listener is removed, and one that is already aborted shows nothing", async () => {
    const { open } = start();
    const { signal } = new AbortController();
    const [add, remove] = [vi.spyOn(signal, 'addEventListener'), vi.spyOn(signal, 'removeEventListener')];
    await open('A', { signal });
    await answer('A');
    expect(remove.mock.calls).toEqual([[...add.mock.calls[0]]]);

    const shell = vi.fn(SlowShell);
    const [never] = await open('B', { signal: AbortSignal.abort(), shell });
    expect([await never.outcome, shell.mock.calls]).toEqual([dismissed('abort'), []]);
  });
});
