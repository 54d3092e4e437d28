// A flow in one dialog, among the manager's other features.
import { screen } from '@testing-library/react';
import { defineTask, fromModal, ModalScope, useFlow, useModal, useModals } from 'modal-machine';
import { createContext, useContext } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { createMachine } from 'xstate';
import { answer, back, cancel, deferred, dismissed, mount, peek, perform, Step, shown, titles } from '../../rig/react';
import { flow, goTo, outline, page, wizard } from '../../rig/wizard';

const dialogs = () => document.querySelectorAll('[role$=dialog]').length;
const live = ({ modals }) => modals.actor.getSnapshot().context.live;

describe.each(['a step', 'a task'])('at %s', (place) => {
  const abort = (app) => app.controller.abort();
  test.each([
    ['its handle', (_, handle) => handle.dismiss(), 'api'],
    ['dismiss()', (app) => app.modals.dismiss(), 'api'],
    ['dismissAll()', (app) => app.modals.dismissAll(), 'api'],
    ['stop()', (app) => app.modals.stop(), 'api'],
    ['its signal', abort, 'abort'],
    ['its key', (app) => app.modals.run(wizard('x'), { key: 'k', onDuplicate: 'replace' }).dismiss(), 'replaced'],
    ["the provider's unmount", (app) => app.unmount(), 'unmount'],
  ])('%s ends the flow and its dialog', async (_, end, reason) => {
    const app = { ...mount(), controller: new AbortController() };
    let signal;
    const task = defineTask((_, tools) => {
      signal = tools.signal;
      return deferred();
    });
    const options = { key: 'k', signal: app.controller.signal };
    const [handle] = await app.run(wizard('a b task', { layout: true, steps: { task } }), options);
    await answer('a');
    if (place === 'a task') await answer('b');
    await perform(() => void end(app, handle));
    expect([await peek(handle.outcome), await peek(handle)]).toEqual([dismissed(reason), null]);
    expect([dialogs(), live(app), app.errors, signal?.aborted ?? true]).toEqual([0, [], [], true]);
  });
});

test('a queued wizard waits with its layout unmounted, and keeps its turn from step to step', async () => {
  const app = mount();
  const layout = vi.fn(({ children }) => children);
  await app.open('First');
  await app.run(wizard('a task b', { layout, steps: { task: defineTask(() => 1) } }), { queue: true });
  await app.open('Last', { queue: true });
  expect([titles(), layout.mock.calls]).toEqual([['First'], []]);
  for (const [now, next] of [
    ['First', 'a'],
    ['a', 'b'],
    ['b', 'Last'],
  ]) {
    await answer(now);
    expect(titles()).toEqual([next]);
  }
});

test('a second run with the same key joins the first', async () => {
  const app = mount();
  const machine = wizard('a', { layout: true });
  const runs = [...(await app.run(machine, { key: 'k' })), ...(await app.run(machine, { key: 'k' }))];
  expect(dialogs()).toBe(1);
  await answer('a', 1);
  expect(await Promise.all(runs)).toEqual([{ a: 1 }, { a: 1 }]);
});

test("run from a scope, the layout and its steps see the scope's context, and end with it", async () => {
  const Theme = createContext('none');
  let scoped;
  function Opener() {
    scoped = useModals();
    return null;
  }
  const layout = ({ children }) => <div title={useContext(Theme)}>{children}</div>;
  const a = (props) => <Step title={useContext(Theme)} {...props} />;
  const children = (
    <Theme.Provider value="dark">
      <ModalScope>
        <Opener />
      </ModalScope>
    </Theme.Provider>
  );
  const app = mount({ children });
  const [handle] = await perform(() => scoped.run(wizard('a', { layout, steps: { a } })));
  expect(screen.getByTitle('dark').textContent).toBe('dark');
  await app.rerender(null);
  expect([await handle.outcome, dialogs()]).toEqual([dismissed('unmount'), 0]);
});

test('a wizard that a step runs is a dialog of its own, with its own flow control', async () => {
  let run;
  const A = page('a');
  function Outer(props) {
    run = useModals().run;
    return <A {...props} />;
  }
  await mount().run(wizard('a b', { layout: true, steps: { a: Outer } }));
  const [inner] = await perform(() => run(wizard('x y z', { layout: true }), { queue: true }));
  expect([dialogs(), outline()]).toEqual([2, '[x] y z']);
  await cancel('x');
  expect([await inner, dialogs(), outline()]).toEqual([null, 1, '[a] b']);
});

test("a layout's buttons act on the current step through useModal()", async () => {
  function Footer({ children }) {
    const modal = useModal();
    const { step } = useFlow();
    return (
      <>
        {children}
        <button type="button" onClick={() => modal.resolve(step)}>
          Next
        </button>
      </>
    );
  }
  const app = mount();
  const [handle] = await app.run(wizard('a b', { layout: Footer }));
  for (const step of 'ab') {
    await screen.findByText(step);
    await app.user.click(screen.getByText('Next'));
  }
  expect(await handle).toEqual({ a: 'a', b: 'b' });
});

test('a step that is away cannot answer, go back or dismiss for the one on screen', async () => {
  await mount().run(wizard('a b c', { layout: true }));
  await answer('a');
  const stale = shown('b');
  await answer('b');
  for (const late of [stale.resolve, stale.back, stale.dismiss, stale.reject]) await perform(() => late());
  expect(outline()).toBe('a! b! [c]');
});

test.each([undefined, true])('two moves in one tick are one (layout %s)', async (layout) => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  await mount().run(wizard('a b c d', { layout }));
  const twice = (move) => perform(() => [move(), move()]);
  for (const step of 'abc') await twice(shown(step).resolve);
  expect(titles()).toEqual(['d']);
  await twice(shown('d').back);
  expect(titles()).toEqual(['c']);
});

test("each step's callbacks are called once for each visit", async () => {
  const heard = [];
  const options = { onOpened: () => heard.push('opened'), onClosed: ({ status }) => heard.push(status) };
  const [handle] = await mount().run(wizard('a b', { layout: true, options }));
  await answer('a');
  await back('b');
  await answer('a');
  await answer('b');
  await handle;
  expect(heard.join(' ')).toBe('opened resolved opened dismissed opened resolved opened resolved');
});

test('a submit that fails keeps its step, with the error, and holds all moves until then', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const saving = deferred();
  await mount().run(wizard('a b c', { layout: true, routes: { b: { options: { onSubmit: () => saving } } } }));
  await answer('a');
  await answer('b');
  await goTo('a');
  await perform(() => flow().back());
  await perform(() => flow().dismiss());
  expect([outline(), flow().pending, warn.mock.calls.length]).toEqual(['a [b] c', true, 1]);
  await perform(() => saving.reject(new Error('taken')));
  expect([outline(), shown('b').error.message]).toEqual(['a! [b] c', 'taken']);
});

test('parallel steps show side by side in the one dialog', async () => {
  const region = (title) => ({
    initial: 'ask',
    states: { ask: { invoke: { src: fromModal(page(title)), onDone: 'done' } }, done: { type: 'final' } },
  });
  const machine = createMachine({ type: 'parallel', states: { left: region('Left'), right: region('Right') } });
  const [handle] = await mount().run(machine, { layout: true });
  expect([titles(), dialogs()]).toEqual([['Left', 'Right'], 1]);
  await answer('Left');
  expect(titles()).toEqual(['Right']);
  await answer('Right');
  expect([(await handle.outcome).status, dialogs()]).toEqual(['resolved', 0]);
});

test("a nested flow's own layout has a dialog for as long as that flow lasts", async () => {
  const inner = wizard('x y', { layout: ({ flow, children }) => <div title={`of ${flow.count}`}>{children}</div> });
  const app = mount();
  const [handle] = await app.run(wizard('a inner b', { steps: { inner } }));
  await answer('a');
  const frame = screen.getByTitle('of 2');
  await answer('x');
  expect([frame.textContent, dialogs()]).toEqual(['y', 1]);
  await answer('y');
  expect([frame.isConnected, titles(), dialogs()]).toEqual([false, ['b'], 1]);
  await back('b');
  expect(screen.getByTitle('of 2').textContent).toBe('y');
  await cancel('y');
  expect([await handle, dialogs(), live(app)]).toEqual([null, 0, []]);
});

test('a task asks its question above the dialog, and goes on with the answer', async () => {
  const task = defineTask((_, { modals }) => modals.open(Step, { title: 'Sure?' }, { queue: true }));
  await mount().run(wizard('a task b', { layout: true, steps: { task } }));
  await answer('a');
  expect([titles(), dialogs()]).toEqual([['a', 'Sure?'], 2]);
  await answer('Sure?', 'yes');
  expect([titles(), flow().answers.task]).toEqual([['b'], 'yes']);
});

test('a task with no `onError` rejects the run, and the dialog goes', async () => {
  const app = mount();
  const task = defineTask(() => Promise.reject(new Error('down')));
  const [handle] = await app.run(wizard('a task', { layout: true, steps: { task } }));
  const caught = handle.catch(({ message }) => message);
  await answer('a');
  expect([await caught, dialogs(), live(app)]).toEqual(['down', 0, []]);
});
