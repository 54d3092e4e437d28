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
