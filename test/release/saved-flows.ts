// The flows behind the records in `format-*/`. Each was written by its format's first release, and is never written again.
import { defineTask, fromModal, setupFlow } from 'modal-machine';
import { assign, createMachine, raise } from 'xstate';
import { Step, stepNamed } from '../rig/react';

const steps = (...names) => Object.fromEntries(names.map((name) => [name, stepNamed(name)]));

export const signup = setupFlow({ steps: steps('plan', 'card', 'review') }).createFlow({
  id: 'signup',
  initial: 'plan',
  routes: {
    plan: { next: [{ when: ({ answer }) => answer === 'pro', to: 'card' }, { to: 'review' }] },
    card: { next: 'review' },
    review: { props: ({ input }) => ({ input }), next: 'end' },
  },
});

export const list = setupFlow({ steps: steps('item') }).createFlow({
  id: 'list',
  initial: 'item',
  routes: { item: { next: [{ when: ({ answer }) => answer !== '', to: 'item' }, { to: 'end' }] } },
  output: ({ path }) => path.map(({ answer }) => answer),
});

const address = setupFlow({ steps: steps('street', 'city') }).createFlow({
  id: 'address',
  initial: 'street',
  routes: { street: { next: 'city' }, city: { next: 'end' } },
});

export const delivery = setupFlow({ steps: { ...steps('name', 'review'), address } }).createFlow({
  id: 'delivery',
  initial: 'name',
  routes: { name: { next: 'address' }, address: { next: 'review' }, review: { next: 'end' } },
});

const ask = (input, target) => ({
  src: fromModal(Step),
  input,
  onDone: { target, actions: assign({ answers: ({ context, event }) => [...context.answers, event.output] }) },
});

export const sides = createMachine({
  id: 'sides',
  type: 'parallel',
  context: { answers: [] },
  states: {
    left: {
      initial: 'first',
      states: {
        first: { invoke: ask({ title: 'first' }, 'second') },
        second: { invoke: ask(({ event }) => ({ title: `after ${event.output}` }), 'done') },
        done: { type: 'final' },
      },
    },
    right: { initial: 'only', states: { only: { invoke: ask({ title: 'right' }, 'done') }, done: { type: 'final' } } },
  },
  output: ({ context }) => context.answers,
});

export const payment = (charge, { secret = false } = {}) =>
  setupFlow({ steps: { ...steps('email', 'card', 'failed', 'thanks'), charge: defineTask(charge) } }).createFlow({
    id: 'payment',
    initial: 'email',
    routes: {
      email: { next: 'card' },
      card: { options: { secret }, next: 'charge' },
      charge: { props: ({ answers }) => answers.card, next: 'thanks', onError: 'failed' },
      failed: { props: ({ error }) => ({ error }), next: 'charge' },
      thanks: { next: 'end' },
    },
  });

/** After a pause, a delayed event leads back to the step that it was at. */
export const reminder = createMachine({
  id: 'reminder',
  initial: 'asking',
  states: {
    asking: {
      initial: 'first',
      on: { pause: 'paused' },
      states: {
        first: { invoke: { src: fromModal(Step), input: { title: 'first' }, onDone: 'second' } },
        second: { invoke: { src: fromModal(Step), input: { title: 'second' } } },
        last: { type: 'history' },
      },
    },
    paused: { entry: raise({ type: 'wake' }, { delay: 50 }), on: { wake: 'asking.last' } },
  },
});
