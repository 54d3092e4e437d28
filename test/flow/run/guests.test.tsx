// StrictMode has `useMachine` start its actor, stop it, and start it again from where it was.
import { useMachine } from '@xstate/react';
import { defineTask, fromModal, ModalProvider, modals, setupFlow } from 'modal-machine';
import * as React from 'react';
import { describe, expect, test, vi } from 'vitest';
import { createMachine, sendParent } from 'xstate';
import {
  answer,
  back,
  deferred,
  describeEachMode,
  mount,
  peek,
  perform,
  shown,
  stepNamed,
  titles,
} from '../../rig/react';

const flowOf = (steps, config) =>
  setupFlow({ steps }).createFlow({ id: 'guest', order: Object.keys(steps), ...config });

const invoking = (src) =>
  createMachine({
    initial: 'asking',
    states: { asking: { invoke: { src, onDone: 'done' } }, done: { type: 'final' } },
  });

describeEachMode('from the first state of useMachine', ({ render }) => {
  async function start(machine, Around = ({ children }) => children) {
    const app = {};
    function App() {
      [app.snapshot] = useMachine(machine);
      return <p>App</p>;
    }
    const tree = (mode) => (
      <ModalProvider>
        <Around mode={mode}>
          <App />
        </Around>
      </ModalProvider>
    );
    const [{ rerender }] = await perform(() => render(tree('visible')));
    return Object.assign(app, { show: (mode) => perform(() => rerender(tree(mode))) });
  }
  const live = () => modals.actor.getSnapshot().context.live;

  test.each([
    ['invoked', false, invoking],
    ['invoked', true, invoking],
    ['itself the machine', false, (flow) => flow],
    ['itself the machine', true, (flow) => flow],
  ])('a flow that is %s (layout: %s) runs its first task once, and goes on', async (_, layout, wrap) => {
    const loaded = deferred();
    const load = vi.fn((_, { signal }) => loaded.then(() => signal.throwIfAborted()));
    const app = await start(wrap(flowOf({ load: defineTask(load), a: stepNamed('A'), b: stepNamed('B') }, { layout })));
    await perform(() => loaded.resolve());
    expect([load.mock.calls.length, titles()]).toEqual([1, ['A']]);
    await answer('A', 1);
    await back('B');
    await answer('A', 2);
    await answer('B', 3);
    expect([app.snapshot.status, titles(), live()]).toEqual(['done', [], []]);
  });

  // React 18 has no <Activity>.
  describe.runIf(React.Activity)('in an <Activity> that is hidden and revealed', () => {
    async function startHidable(steps, config) {
      const app = await start(invoking(flowOf(steps, config)), React.Activity);
      await answer('A', 1);
      return app;
    }

    test.each([false, true])('a flow closes, and returns at its step (layout: %s)', async (layout) => {
      const app = await startHidable({ a: stepNamed('A'), b: stepNamed('B') }, { layout });
      await app.show('hidden');
      expect([titles(), live()]).toEqual([[], []]);
      await app.show('visible');
      expect(titles()).toEqual(['B']);
      await back('B');
      expect(shown('A').previous).toBe(1);
    });

    test.each([
      ['succeeds meanwhile', 'hidden', 'resolve', 'B'],
      ['succeeds afterwards', 'visible', 'resolve', 'B'],
      ['fails meanwhile', 'hidden', 'reject', 'A'],
    ])('a task that %s is not run again, and its end is followed', async (_, when, end, next) => {
      const charged = deferred();
      const charge = vi.fn(() => charged);
      const steps = { a: stepNamed('A'), charge: defineTask(charge), b: stepNamed('B') };
      const app = await startHidable(steps, { routes: { charge: { onError: 'a' } } });
      for (const mode of ['hidden', 'visible']) {
        await app.show(mode);
        if (mode === when) await perform(() => charged[end]('Ended'));
      }
      expect([charge.mock.calls.length, titles()]).toEqual([1, [next]]);
    });
  });

  test("a task's first lines can await a queued modal", async () => {
    const warn = defineTask(() => modals.open(stepNamed('Offline'), {}, { queue: true }));
    await start(invoking(flowOf({ warn, a: stepNamed('A') })));
    await answer('Offline');
    expect(titles()).toEqual(['A']);
  });

  test('a step with a key shows, and answers', async () => {
    const app = await start(invoking(fromModal(stepNamed('A'), { key: 'a' })));
    expect(titles()).toEqual(['A']);
    await answer('A', 1);
    expect([app.snapshot.status, titles(), live()]).toEqual(['done', [], []]);
  });
});

test.each(['stop', 'end', 'open', 'xstate.stop'])(
  'sendParent(%s) is ignored from every place in a flow that can send it',
  async (type) => {
    const app = mount();
    const [other] = await app.open('Other');
    const send = sendParent({ type });
    const [flow] = await app.run(
      createMachine({
        initial: 'ask',
        entry: send,
        exit: send,
        states: {
          ask: {
            entry: sendParent({ type }, { delay: 0 }),
            invoke: { src: fromModal(stepNamed('Ask')), onDone: { target: 'done', actions: send } },
            exit: send,
          },
          done: { type: 'final', entry: send },
        },
        output: 'over',
      }),
    );
    await new Promise((resolve) => setTimeout(resolve));
    await answer('Ask');
    expect([await flow, await peek(other), titles(), app.errors]).toEqual(['over', 'pending', ['Other'], []]);
  },
);

test.each(['stop', 'end', 'open'])('sendParent(%s) is ignored from a flow that ends as it starts', async (type) => {
  const app = mount();
  const [other] = await app.open('Other');
  const states = { done: { type: 'final', entry: sendParent({ type }) } };
  const [flow] = await app.run(createMachine({ initial: 'done', states, output: 'over' }));
  expect([await flow, await peek(other), titles(), app.errors]).toEqual(['over', 'pending', ['Other'], []]);
});
