// @vitest-environment node
import { confirmModal, defineTask, fromModal, setupFlow } from 'modal-machine/core';
import { flowPaths } from 'modal-machine/testing';
import { expect, test, vi } from 'vitest';
import { setup } from 'xstate';

const Form = () => null;
const pay = vi.fn();

const checkout = setupFlow({
  steps: { plan: Form, card: Form, pay: defineTask(pay), retry: Form, why: Form },
}).createFlow({
  id: 'checkout',
  initial: 'plan',
  routes: {
    plan: { next: [{ when: ({ answer }) => answer === 'pro', to: 'card' }, { to: 'end' }] },
    card: { next: 'pay', onDismiss: 'why' },
    pay: { next: 'end', onError: 'retry' },
    retry: { next: 'pay' },
    why: { next: 'end' },
  },
  output: ({ answers }) => answers.pay ?? 'unpaid',
});

const answers = { plan: ['free', 'pro'], card: ['4242'], pay: ['receipt'], retry: [true], why: ['price'] };
const summary = ({ moves, end, output }) => `${moves.map(({ step }) => step).join(' ')}: ${output ?? end}`;

test('it lists every path, through failures, dismissals and loops, and runs no task', () => {
  const { paths, unreached } = flowPaths(checkout, { answers });
  expect(paths.map(summary)).toEqual([
    'plan: unpaid',
    'plan card pay: receipt',
    'plan card pay retry pay: receipt',
    'plan card why: unpaid',
  ]);
  expect(paths[3].moves).toEqual([
    { step: 'plan', answer: 'pro' },
    { step: 'card', dismissed: true },
    { step: 'why', answer: 'price' },
  ]);
  expect([unreached, pay.mock.calls]).toEqual([[], []]);
});

test('it reports the steps that no sample reaches', () => {
  expect(flowPaths(checkout, { answers: { plan: ['free'] } }).unreached).toEqual(['card', 'pay', 'retry', 'why']);
});

test('`rounds` bounds a loop', () => {
  expect(flowPaths(checkout, { answers, rounds: 1 }).paths).toHaveLength(3);
  expect(flowPaths(checkout, { answers, rounds: 3 }).paths).toHaveLength(5);
});

test('a step that is reached with no samples names the remedy', () => {
  expect(() => flowPaths(checkout, { answers: { plan: ['pro'] } })).toThrow('Add `"card": […]` to `answers`');
});

test('a plain machine shows its timers, events, unhandled failures and dead ends', () => {
  const machine = setup({ actors: { confirm: fromModal(confirmModal) } }).createMachine({
    initial: 'ask',
    states: {
      ask: { invoke: { src: 'confirm', onDone: 'done' }, after: { 5000: 'done' }, on: { help: 'lost' } },
      lost: {},
      done: { type: 'final' },
    },
  });
  const { paths } = flowPaths(machine, {
    answers: { confirm: [true] },
    errors: { ask: ['no'] },
    events: [{ type: 'help' }],
  });
  expect(paths.map(summary)).toEqual(['ask: done', 'ask: failed', 'ask: done', 'ask: stuck']);
});

const wizard = (routes, more = {}) =>
  setupFlow({ steps: { a: Form, b: Form, c: Form } }).createFlow({
    id: 'wizard',
    order: ['a', 'b', 'c'],
    routes,
    output: ({ answers }) => Object.values(answers).join(''),
    ...more,
  });
const samples = { a: [1], b: [2], c: [3] };
const walk = (flow, options = {}) => flowPaths(flow, { answers: samples, ...options }).paths.map(summary);

test('it follows `order`, passes over a skipped step, and reports one that is always skipped', () => {
  const flow = wizard({ b: { skip: ({ answers }) => answers.a === 0 } });
  expect(walk(flow, { answers: { ...samples, a: [0, 1] } })).toEqual(['a c: 03', 'a b c: 123']);
  expect(flowPaths(flow, { answers: { a: [0], c: [3] } }).unreached).toEqual(['b']);
});

test('it starts where `initial` and `skip` say for the input', () => {
  const initial = [{ when: ({ input }) => input === 'known', to: 'b' }, { to: 'a' }];
  const flow = wizard(
    { a: { skip: ({ input }) => input === 'hurried' }, b: { skip: ({ input }) => input === 'hurried' } },
    { initial },
  );
  expect(['new', 'known', 'hurried'].flatMap((input) => walk(flow, { input }))).toEqual([
    'a b c: 123',
    'b c: 23',
    'c: 3',
  ]);
});

test('a loop with no exit is stuck', () => {
  expect(walk(wizard({ b: { next: 'a' } }))).toEqual(['a b a b: stuck']);
});

test('a loop is stuck only on the paths whose samples cannot leave it', () => {
  const flow = wizard({ b: { next: [{ when: ({ answers }) => answers.a === 0, to: 'b' }, { to: 'c' }] } });
  expect(walk(flow, { answers: { ...samples, a: [0, 1] } })).toEqual(['a b b: stuck', 'a b c: 123']);
});

test('a loop whose exit lies beyond `rounds` is not stuck, whether or not the step after it has samples', () => {
  const flow = wizard({ b: { next: [{ when: ({ path }) => path.length < 20, to: 'b' }, { to: 'c' }] } });
  expect(walk(flow, { answers: { ...samples, b: [2, 4] } })).toEqual([]);
  expect(walk(flow, { answers: { a: [1], b: [2] } })).toEqual([]);
});

test('a task that only ever fails back to its form is stuck', () => {
  const { paths } = flowPaths(checkout, { answers: { ...answers, plan: ['pro'], pay: [] } });
  expect(paths.map(summary)).toEqual(['plan card pay retry pay retry: stuck', 'plan card why: unpaid']);
});

test('Back, goTo and edit are tried as events, at each step that allows them', () => {
  const moves = (event, routes = {}) => walk(wizard(routes), { events: [event] });
  expect(moves({ type: 'modal.back' })).toEqual(['a b c: 123', 'a b c b c: 123', 'a b a b c: 123']);
  expect(moves({ type: 'modal.goTo', to: 'a' })).toEqual(['a b c: 123', 'a b c a b c: 123', 'a b a b c: 123']);
  expect(moves({ type: 'modal.edit', to: 'a' })).toContain('a b c a c: 123');
  expect(moves({ type: 'modal.edit', to: 'a' }, { b: { back: false } })).toEqual(['a b c: 123']);
});
