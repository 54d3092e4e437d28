import { confirmModal, defineModal, fromModal } from 'modal-machine';
import { expect, test, vi } from 'vitest';
import { assign, createMachine, fromPromise } from 'xstate';
import { answer, back, cancel, deferred, mount, peek, perform, Step, shown, titles } from '../../rig/react';

const ask = (title, rest = {}, options = undefined) => ({ src: fromModal(Step, options), input: { title }, ...rest });
const keep = assign({ answers: ({ context, event }) => [...context.answers, event.output] });

const twoSteps = ({ first = {}, second = {} } = {}) =>
  createMachine({
    id: 'two',
    context: { answers: [] },
    initial: 'first',
    states: {
      first: { invoke: ask('First', { onDone: { target: 'second', actions: keep } }), ...first },
      second: { invoke: ask('Second', { onDone: { target: 'done', actions: keep } }), ...second },
      done: { type: 'final' },
    },
    output: ({ context }) => context.answers,
  });

test('each state shows its modal, and the run gives the output once the last is gone', async () => {
  const [flow] = await mount().run(twoSteps());
  const seen = flow.then((output) => [output, titles()]);
  expect(titles()).toEqual(['First']);
  await answer('First', 1);
  expect(titles()).toEqual(['Second']);
  await answer('Second', null);
  expect(await seen).toEqual([[1, null], []]);
});

test('a dismissal that the flow does not take ends it with null', async () => {
  const [flow] = await mount().run(twoSteps());
  await cancel('First', 'escape');
  expect(await flow).toBe(null);
  expect(await flow.outcome).toEqual({ status: 'dismissed', reason: 'escape' });
});

test('a dismissal that only runs an action still ends the flow', async () => {
  const log = vi.fn();
  const [flow] = await mount().run(
    twoSteps({ first: { on: { 'modal.dismissed': { actions: ({ event }) => log(event) } } } }),
  );
  await cancel('First');
  expect(await flow).toBe(null);
  expect(log.mock.calls).toEqual([[{ type: 'modal.dismissed', reason: 'cancel', step: 'first' }]]);
});

test('a dismissal may lead to another state, or open the same step again', async () => {
  const again = { on: { 'modal.dismissed': { target: 'second', reenter: true } } };
  const [flow] = await mount().run(twoSteps({ first: { on: { 'modal.dismissed': 'second' } }, second: again }));
  await cancel('First');
  const { id } = shown('Second');
  await cancel('Second');
  expect(shown('Second').id).not.toBe(id);
  await answer('Second', 2);
  expect(await flow).toEqual([2]);
});

test('back() works only where the flow would take it', async () => {
  await mount().run(twoSteps({ second: { on: { 'modal.back': 'first' } } }));
  expect(shown('First').canGoBack).toBe(false);
  await back('First');
  await answer('First', 1);
  expect(shown('Second').canGoBack).toBe(true);
  await back('Second');
  expect(titles()).toEqual(['First']);
});

test('send() reaches the flow, and canGoBack follows its guards', async () => {
  const on = {
    unlock: { actions: assign({ unlocked: true }) },
    'modal.back': { guard: ({ context }) => context.unlocked, target: 'second' },
  };
  await mount().run(twoSteps({ first: { on } }));
  expect(shown('First').canGoBack).toBe(false);
  await perform(() => shown('First').send({ type: 'unlock' }));
  expect(shown('First').canGoBack).toBe(true);
});

test('leaving a state closes its modal', async () => {
  const [flow] = await mount().run(twoSteps({ first: { on: { skip: 'second' } } }));
  await perform(() => flow.actor.send({ type: 'skip' }));
  expect(titles()).toEqual(['Second']);
});

test('two runs of one machine are independent', async () => {
  const { run } = mount();
  const machine = createMachine({
    context: ({ input }) => ({ input, answers: [] }),
    initial: 'ask',
    states: {
      ask: {
        invoke: ask('', {
          input: ({ context }) => ({ title: context.input }),
          onDone: { target: 'done', actions: keep },
        }),
      },
      done: { type: 'final' },
    },
    output: ({ context }) => context.answers,
  });
  const [a] = await run(machine, { input: 'A' });
  const [b] = await run(machine, { input: 'B' });
  await answer('A', 1);
  expect([await a, await peek(b), titles()]).toEqual([[1], 'pending', ['B']]);
  await answer('B', 2);
  expect(await b).toEqual([2]);
});

const parallel = () => {
  const region = (title) => ({
    initial: 'ask',
    states: { ask: { invoke: ask(title, { onDone: { target: 'done', actions: keep } }) }, done: { type: 'final' } },
  });
  return createMachine({
    type: 'parallel',
    context: { answers: [] },
    states: { left: region('Left'), right: region('Right') },
    output: ({ context }) => context.answers,
  });
};

test('parallel states show their modals together, also when the flow was queued', async () => {
  const { open, run } = mount();
  await open('Busy');
  const [flow] = await run(parallel(), { queue: true });
  expect(titles()).toEqual(['Busy']);
  await cancel('Busy');
  expect(titles()).toEqual(['Left', 'Right']);
  await answer('Left', 'l');
  await answer('Right', 'r');
  expect(await flow).toEqual(['l', 'r']);
});

test('dismissing one parallel step ends the flow, and the other with it', async () => {
  const [flow] = await mount().run(parallel());
  await cancel('Right');
  expect([await flow, titles()]).toEqual([null, []]);
});

const around = (inner, state = {}, invoke = {}) =>
  createMachine({
    context: { answers: [] },
    initial: 'inner',
    states: {
      inner: { invoke: { src: inner, onDone: { target: 'after', actions: keep }, ...invoke }, ...state },
      after: { invoke: ask('After', { onDone: 'done' }) },
      done: { type: 'final' },
    },
    output: ({ context }) => context.answers,
  });

test('flows nest', async () => {
  const [flow] = await mount().run(around(twoSteps()));
  await answer('First', 1);
  await answer('Second', 2);
  await answer('After');
  expect(await flow).toEqual([[1, 2]]);
});

test('a dismissal that a nested flow does not take goes to the outer one', async () => {
  await mount().run(around(twoSteps(), { on: { 'modal.dismissed': 'after' } }));
  await cancel('First');
  expect(titles()).toEqual(['After']);
});

const boom = new Error('boom');
const explode = () => {
  throw boom;
};

test.each([
  ['an action', explode],
  ['an assignment', assign(explode)],
])('a flow that throws in %s rejects, leaves no modal and aborts its tasks', async (_, actions) => {
  const { run, open } = mount();
  const signals = [];
  const task = { src: fromPromise(({ signal }) => signals.push(signal) && deferred()) };
  await open('Other');
  const [flow] = await run(twoSteps({ first: { invoke: [ask('First'), task], on: { break: { actions } } } }));
  const result = flow.catch((error) => error);
  await perform(() => shown('First').send({ type: 'break' }));
  expect([await result, titles(), signals[0].aborted]).toEqual([boom, ['Other'], true]);
});

test('a nested flow that throws leaves no modal behind, and the outer one goes on', async () => {
  await mount().run(around(twoSteps({ first: { on: { break: { actions: explode } } } }), {}, { onError: 'after' }));
  await perform(() => shown('First').send({ type: 'break' }));
  expect(titles()).toEqual(['After']);
});

test.each([
  ['its context', { context: explode }],
  ['its entry', { entry: explode }],
  ['the input of its first step', { invoke: ask('', { input: explode }) }],
])('a flow that throws in %s rejects, and the manager lives', async (_, config) => {
  const { modals, open } = mount();
  const [outcome] = await perform(() => modals.run(createMachine(config)).outcome);
  expect(await outcome).toEqual({ status: 'failed', error: boom });
  await open('Next');
  expect(titles()).toEqual(['Next']);
});

test('a flow that is done at once gives its output', async () => {
  const [flow] = await mount().run(createMachine({ initial: 'done', states: { done: { type: 'final' } }, output: 7 }));
  expect(await flow).toBe(7);
});

test.each([
  ['rejects', { src: fromModal(({ modal }) => <i ref={() => modal.reject(boom)} />) }, 'boom'],
  ['throws while rendering', { src: fromModal(explode) }, 'boom'],
  ['fails to load', { src: fromModal(defineModal({ id: 'lazy', load: async () => explode() })) }, 'boom'],
  ['has bad props', { src: fromModal(confirmModal), input: {} }, 'needs a title'],
])('a step that %s reaches its onError', async (_, step, message) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const onError = { target: 'second', actions: assign({ answers: ({ event }) => [event.error.message] }) };
  const [flow] = await mount().run(twoSteps({ first: { invoke: { ...step, onError } } }));
  await answer('Second', 2);
  expect(await flow).toEqual([expect.stringContaining(message), 2]);
});

test.each([
  ['abort', ({ controller }) => controller.abort()],
  ['api', ({ flow }) => flow.dismiss()],
  ['api', ({ modals }) => modals.dismissAll()],
  ['api', ({ modals }) => modals.stop()],
  ['unmount', ({ unmount }) => unmount()],
])('a flow ended from outside (%s) leaves no modal, even if it would take the dismissal', async (reason, end) => {
  const app = mount();
  const controller = new AbortController();
  const [flow] = await app.run(twoSteps({ first: { on: { 'modal.dismissed': 'second' } } }), {
    signal: controller.signal,
  });
  await end({ ...app, flow, controller });
  await perform(() => {});
  expect([await flow, await flow.outcome, titles()]).toEqual([null, { status: 'dismissed', reason }, []]);
});

test('a flow whose signal is already aborted never starts', async () => {
  const work = vi.fn();
  const [flow] = await mount().run(createMachine({ entry: work, invoke: { src: fromPromise(work) } }), {
    signal: AbortSignal.abort(),
  });
  expect([await flow, work.mock.calls]).toEqual([null, []]);
});

test('a flow keeps its turn between steps, and while a task runs', async () => {
  const { run, open } = mount();
  const work = deferred();
  await run(twoSteps({ second: { invoke: { src: fromPromise(() => work), onDone: 'done' } } }));
  await open('Queued', { queue: true, priority: 9 });
  await answer('First');
  expect(titles()).toEqual([]);
  await perform(work.resolve);
  expect(titles()).toEqual(['Queued']);
});

test('two runs with one key share one flow', async () => {
  const { run } = mount();
  const [a] = await run(twoSteps(), { key: 'k' });
  const [b] = await run(twoSteps(), { key: 'k' });
  await answer('First', 1);
  await answer('Second', 2);
  expect(await b).toBe(await a);
});

test.each([
  ['on the machine', { invoke: { src: fromPromise(deferred), systemId: 'api' } }, {}],
  ['on a step', {}, { systemId: 'api' }],
])('a second run that clashes over a systemId %s fails alone', async (_, own, step) => {
  const { modals, run, open } = mount();
  const flow = createMachine({
    ...own,
    context: ({ input }) => ({ title: input }),
    initial: 'asking',
    states: {
      asking: { invoke: ask('', { input: ({ context }) => context, onDone: 'done', ...step }) },
      done: { type: 'final' },
    },
    output: ({ context }) => context.title,
  });
  const [first] = await run(flow, { input: 'First' });
  const [outcome] = await perform(() => modals.run(flow, { input: 'Second' }).outcome);
  expect(await outcome).toMatchObject({ status: 'failed', error: { message: expect.stringContaining("'api'") } });
  await open('Other');
  expect(titles()).toEqual(['First', 'Other']);
  await answer('First');
  expect(await first).toBe('First');
  await run(flow, { input: 'Third' });
  expect(titles()).toEqual(['Other', 'Third']);
});
