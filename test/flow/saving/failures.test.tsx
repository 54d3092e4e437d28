import { defineTask, fromModal } from 'modal-machine';
import { beforeEach, expect, test, vi } from 'vitest';
import { assign, createMachine, fromPromise } from 'xstate';
import { answer, back, deferred, perform, Step, shown, titles } from '../../rig/react';
import { line, load, messages, SECRET, stored } from './rig';

// React logs what a boundary catches.
beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));

const offline = () => Promise.reject(new Error('Offline'));

function Broken() {
  throw new Error('Broken');
}

test.each([
  ['a task with no onError rejects', { c: defineTask(offline) }, {}],
  ['content throws', { c: Broken }, {}],
  ['a route throws', { c: true }, { c: { props: Broken } }],
])('after %s, the next run resumes at the last step that showed', async (_, last, routes) => {
  const first = await load(line({ a: true, b: true, ...last }, routes));
  await answer('a', 1);
  await answer('b', 2);
  expect((await first.outcome).status).toBe('failed');
  const { errors } = await first.reload();
  expect([titles(), shown('b').previous, errors]).toEqual([['b'], 2, []]);
  await back('b');
  expect(shown('a').previous).toBe(1);
});

test.each([
  ['`output` throws', {}, {}, { output: Broken }],
  ['a branch throws', { c: true }, { charge: { next: [{ when: Broken, to: 'c' }, { to: 'end' }] } }, {}],
  ['props throw', { c: true }, { c: { props: Broken } }, {}],
  ['content throws', { c: Broken }, {}, {}],
])('if %s after a task, the next run says that the task has run', async (_, last, routes, rest) => {
  const charge = vi.fn(async () => 'R1');
  const first = await load(line({ a: true, charge: defineTask(charge), ...last }, routes, rest));
  await answer('a', 1);
  expect((await first.outcome).status).toBe('failed');
  const { errors } = await first.reload();
  expect([shown('a').previous, charge.mock.calls.length]).toEqual([1, 1]);
  expect(messages(errors)).toEqual([expect.stringContaining('before it ran charge')]);
});

test('a step that fails after it has shown is resumed, with its draft', async () => {
  const first = await load(line({ a: true, b: true }));
  await answer('a', 1);
  await perform(() => shown('b').keepDraft('half'));
  await perform(() => shown('b').reject(new Error('Broken')));
  await first.reload();
  expect(shown('b').previous).toBe('half');
});

test('visits that keep failing go back a step each time, and end afresh', async () => {
  let app = await load(line({ a: true, b: true, c: true }));
  await answer('a', 1);
  await answer('b', 2);
  const visits = [];
  for (let visit = 0; visit < 4; visit++) {
    await perform(() => shown(titles()[0]).reject(new Error('Broken')));
    app = await app.reload();
    visits.push([titles()[0], shown(titles()[0]).previous]);
  }
  expect(visits).toEqual([
    ['c', undefined],
    ['b', 2],
    ['a', 1],
    ['a', undefined],
  ]);
});

test('a task that was cut off and has no onError rejects once, and the answers before it are kept', async () => {
  const task = vi.fn(deferred);
  const first = await load(line({ a: true, task: defineTask(task) }));
  await answer('a', 1);
  const second = await first.reload();
  expect((await second.outcome).error.name).toBe('InterruptedError');
  await second.reload();
  expect([shown('a').previous, task.mock.calls.length]).toEqual([1, 1]);
});

test('a failure does not lead back across `back: false`', async () => {
  const first = await load(line({ a: true, b: Broken }, { b: { back: false } }));
  await answer('a', 1);
  await first.reload(line({ a: true, b: true }, { b: { back: false } }));
  expect(titles()).toEqual(['b']);
});

test('props that need an answer which stays missing reject one run, and not every one', async () => {
  const thanks = { back: false, props: ({ answers }) => ({ last: answers.card.slice(-2) }) };
  const first = await load(line({ card: true, thanks: true }, { card: SECRET, thanks }));
  await answer('card', '4242 4242');
  const second = await first.reload();
  expect([(await second.outcome).error.message, titles()]).toEqual([expect.stringContaining('back: false'), []]);
  await second.reload();
  expect(titles()).toEqual(['card']);
});

test('a flow that fails before any step leaves no record', async () => {
  const { outcome } = await load(line({ task: defineTask(offline), a: true }));
  expect([(await outcome).status, stored()]).toEqual(['failed', null]);
});

test('a plain machine resumes at its last modal, as it was there, even if a reload came before the failure', async () => {
  const keep = assign({ names: ({ context, event }) => [...context.names, event.output] });
  const ask = (title, target) => ({
    invoke: {
      src: fromModal(Step),
      input: ({ context }) => ({ title, ...context }),
      onDone: { target, actions: keep },
    },
  });
  const machine = createMachine({
    id: 'plain',
    context: { names: [] },
    initial: 'a',
    states: { a: ask('a', 'b'), b: ask('b', 'send'), send: { invoke: { src: fromPromise(deferred) } } },
  });
  const first = await load(machine);
  await answer('a', 'Ada');
  await answer('b', 'Bea');
  const second = await first.reload();
  expect((await second.outcome).status).toBe('failed');
  await second.reload();
  expect(shown('b')).toMatchObject({ previous: 'Bea', props: { names: ['Ada'] } });
});
