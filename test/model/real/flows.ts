import { defineTask, fromModal, setupFlow } from 'modal-machine';
import { assign, createMachine, fromPromise } from 'xstate';
import { Planned } from '../outcomes';
import { Probe } from './stage';

/** Each takes the name of its run, a function that makes a step's options, and one that starts a slow task. */
export const FLOWS = { wizard, chart, pair };

function wizard(name, optionsFor, task) {
  const route = (step, next) => ({
    props: { title: `${name}.${step}` },
    options: () => optionsFor(`${name}.${step}`),
    next,
  });
  const pay = defineTask((_, { signal }) => task(`${name}.pay`, signal));
  return setupFlow({ steps: { plan: Probe, card: Probe, pay, retry: Probe, review: Probe } }).createFlow({
    id: 'wizard',
    initial: 'plan',
    routes: {
      plan: route('plan', [{ when: ({ answer }) => answer % 2 === 0, to: 'card' }, { to: 'review' }]),
      card: route('card', 'pay'),
      pay: { next: 'review', onError: 'retry' },
      retry: route('retry', 'pay'),
      review: route('review', 'end'),
    },
  });
}

const keep = (step) => assign(({ event }) => ({ [step]: event.output }));
const done = { type: 'final' };
const output = ({ context }) => context;

const asking = (name, optionsFor) => (step, target) => ({
  // These options serve every visit to the step, so their callbacks may run again.
  src: fromModal(Probe, optionsFor(`${name}.${step}`, { reused: true })),
  input: { title: `${name}.${step}` },
  onDone: { target, actions: keep(step) },
});

function chart(name, optionsFor, task) {
  const ask = asking(name, optionsFor);
  const nested = createMachine({
    context: {},
    initial: 'inner',
    states: { inner: { invoke: ask('inner', 'done') }, done },
    output: ({ context }) => context.inner,
  });
  const explode = () => {
    throw new Planned('action');
  };
  return createMachine({
    context: {},
    initial: 'first',
    states: {
      first: { invoke: ask('first', 'inner'), on: { skip: 'save', break: { actions: explode } } },
      inner: {
        invoke: { src: nested, onDone: { target: 'save', actions: keep('inner') }, onError: 'first' },
        on: { 'modal.back': 'first', 'modal.dismissed': 'first' },
      },
      save: {
        invoke: {
          src: fromPromise(({ signal }) => task(`${name}.save`, signal)),
          onDone: { target: 'done', actions: keep('save') },
        },
      },
      done,
    },
    output,
  });
}

function pair(name, optionsFor) {
  const ask = asking(name, optionsFor);
  const region = (step) => ({ initial: 'ask', states: { ask: { invoke: ask(step, 'done') }, done } });
  return createMachine({
    type: 'parallel',
    context: {},
    states: { left: region('left'), right: region('right') },
    output,
  });
}
