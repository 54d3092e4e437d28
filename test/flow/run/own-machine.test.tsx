// Steps in machines that the app starts itself, and what a machine can and cannot tell the manager.
import { useMachine } from '@xstate/react';
import { modals as defaultModals, defineTask, fromModal, ModalProvider } from 'modal-machine';
import { describe, expect, test, vi } from 'vitest';
import { assign, createActor, createMachine, sendParent, toPromise } from 'xstate';
import {
  answer,
  back,
  cancel,
  deferred,
  describeEachMode,
  manager,
  mount,
  peek,
  perform,
  Step,
  stepNamed,
  titles,
} from '../../rig/react';
import { goTo, wizard } from '../../rig/wizard';

const appMachine = (src, { initial = 'asking', on = { 'modal.dismissed': 'idle' } } = {}) =>
  createMachine({
    id: 'app',
    context: {},
    initial,
    states: {
      idle: { on: { ask: 'asking' } },
      asking: {
        invoke: { src, onDone: { target: 'idle', actions: assign({ answer: ({ event }) => event.output }) } },
        on: { leave: 'idle', ...on },
      },
    },
  });

describeEachMode('in a machine of useMachine', ({ render }) => {
  async function start(machine, modals = defaultModals, options = {}) {
    const app = {};
    function App() {
      [app.snapshot, app.send, app.actor] = useMachine(machine, options);
      return <p>App</p>;
    }
    const tree = (child) => <ModalProvider modals={modals}>{child}</ModalProvider>;
    const [{ rerender }] = await perform(() => render(tree(<App />)));
    return Object.assign(app, { remove: () => perform(() => rerender(tree(null))) });
  }

  test.each(['asking', 'idle'])('a step shows once, and answers (starting in %s)', async (initial) => {
    const app = await start(appMachine(fromModal(stepNamed('Ask')), { initial }));
    await perform(() => app.send({ type: 'ask' }));
    expect(titles()).toEqual(['Ask']);
    await answer('Ask', 7);
    expect([app.snapshot.value, app.snapshot.context.answer, titles()]).toEqual(['idle', 7, []]);
  });

  test.each([
    ['a step', () => fromModal(stepNamed('a'))],
    ['a flow', () => wizard('a b')],
    ['a flow with a layout', () => wizard('a b', { layout: true })],
  ])('%s closes when it is dismissed, its state is left, or the component goes', async (_, src) => {
    const app = await start(appMachine(src()));
    expect(titles()).toEqual(['a']);
    await cancel('a');
    expect([app.snapshot.value, titles()]).toEqual(['idle', []]);
    for (const end of [() => perform(() => app.send({ type: 'leave' })), app.remove]) {
      await perform(() => app.send({ type: 'ask' }));
      expect(titles()).toEqual(['a']);
      await end();
      expect([titles(), defaultModals.actor.getSnapshot().context.live]).toEqual([[], []]);
    }
  });

  test.each([undefined, true])('a setupFlow flow has Back, jumps and tasks (layout %s)', async (layout) => {
    const work = vi.fn(() => 'done');
    const app = await start(appMachine(wizard('a b c task', { layout, steps: { task: defineTask(work) } })));
    await answer('a', 1);
    await back('b');
    await answer('a', 2);
    await answer('b', 3);
    await goTo('a');
    await goTo('c');
    await answer('c', 4);
    expect([app.snapshot.context.answer, titles()]).toEqual([{ a: 2, b: 3, c: 4, task: 'done' }, []]);
    expect([work.mock.calls.length, defaultModals.actor.getSnapshot().context.live]).toEqual([1, []]);
  });

  test.each([undefined, true])(
    "a flow comes back at its step from XState's own snapshot (layout %s)",
    async (layout) => {
      const machine = appMachine(wizard('a b', { layout }));
      const first = await start(machine);
      await answer('a', 1);
      const snapshot = JSON.parse(JSON.stringify(first.actor.getPersistedSnapshot()));
      await first.remove();
      const second = await start(machine, defaultModals, { snapshot });
      expect(titles()).toEqual(['b']);
      await answer('b', 2);
      expect(second.snapshot.context.answer).toEqual({ a: 1, b: 2 });
    },
  );

  test('a dismissal that no state takes is reported with the remedy, and the app lives', async () => {
    const { modals, errors } = manager();
    const app = await start(appMachine(fromModal(stepNamed('Ask'), { modals }), { on: {} }), modals);
    await cancel('Ask');
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringContaining(`Add on: { 'modal.dismissed': … } to "asking"`),
    ]);
    await perform(() => app.send({ type: 'leave' }));
    await perform(() => app.send({ type: 'ask' }));
    expect(titles()).toEqual(['Ask']);
  });

  test('dismissAll() reaches the machine as a dismissal', async () => {
    const app = await start(appMachine(wizard('a b', { layout: true })));
    await perform(() => defaultModals.dismissAll());
    expect([app.snapshot.value, titles()]).toEqual(['idle', []]);
  });
});

test('a flow can be the actor itself, and stopping that closes it', async () => {
  const { modals } = mount();
  const flow = wizard('a b', { layout: true, steps: { a: fromModal(stepNamed('a'), { modals }) } });
  const [actor] = await perform(() => createActor(flow).start());
  await answer('a', 1);
  await answer('b', 2);
  expect([await toPromise(actor), titles()]).toEqual([{ a: 1, b: 2 }, []]);

  const [again] = await perform(() => createActor(flow).start());
  await perform(() => again.stop());
  expect([titles(), modals.actor.getSnapshot().context.live]).toEqual([[], []]);
});

describe.each(['stop', 'end', 'open', 'dismissTop', 'provider.gone', 'work', 'xstate.done.actor.Step'])(
  'sendParent(%s)',
  (type) => {
    test('is ignored by the manager', async () => {
      const app = mount();
      const [other] = await app.open('Other');
      const invoke = { src: fromModal(Step), input: { title: 'Ask' }, onDone: 'done' };
      const states = { ask: { entry: sendParent({ type }), invoke }, done: { type: 'final' } };
      const [flow] = await app.run(createMachine({ initial: 'ask', states, output: 'over' }));
      await answer('Ask');
      expect([await flow, await peek(other), titles(), app.errors]).toEqual(['over', 'pending', ['Other'], []]);
    });
  },
);

test('of two parallel steps that take a dismissal, only the one dismissed closes', async () => {
  const heard = [];
  const region = (title) => ({
    initial: 'ask',
    states: {
      ask: {
        invoke: { src: fromModal(stepNamed(title)), onDone: 'done' },
        on: { 'modal.dismissed': { target: 'done', actions: ({ event }) => heard.push(event.step) } },
      },
      done: { type: 'final' },
    },
  });
  await mount().run(createMachine({ type: 'parallel', states: { left: region('Left'), right: region('Right') } }));
  await cancel('Right');
  expect([titles(), heard]).toEqual([['Left'], ['right.ask']]);
});

test.each([undefined, true])('a flow holds the page and its turn from its first task (layout %s)', async (layout) => {
  const app = mount({ children: <p>Page</p> });
  const work = deferred();
  await app.run(wizard('task a', { layout, steps: { task: defineTask(() => work) } }));
  await app.open('News', { queue: true });
  expect([titles(), document.querySelector('p').closest('[aria-hidden=true]')]).toEqual([[], expect.anything()]);
  await perform(() => work.resolve());
  expect(titles()).toEqual(['a']);
});
