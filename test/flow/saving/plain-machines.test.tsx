import { fromModal } from 'modal-machine';
import { expect, test, vi } from 'vitest';
import { assign, createMachine, fromCallback, fromPromise, raise } from 'xstate';
import { answer, back, deferred, perform, Step, shown, titles } from '../../rig/react';
import { line, load, messages, SECRET, stored } from './rig';

const ask = (title, target, options, keep = ({ event }) => ({ [title]: event.output })) => ({
  src: fromModal(Step, options),
  input: ({ context }) => ({ title, context }),
  onDone: { target, actions: assign(keep) },
});

const checkout = (onReview) =>
  createMachine({
    id: 'plain',
    context: { address: null, card: null },
    initial: 'address',
    states: {
      address: { invoke: ask('address', 'card') },
      card: { invoke: ask('card', 'note', { secret: true }), on: { 'modal.back': 'address' } },
      note: { invoke: ask('note', 'review'), on: { 'modal.back': 'card' } },
      review: { entry: onReview, invoke: ask('review') },
    },
  });

test('a secret in the context leads back to its modal, with all else as it is now', async () => {
  const first = await load(checkout());
  await answer('address', 'Old St');
  await answer('card', 4242);
  await back('note');
  await back('card');
  await answer('address', 'New St');
  await answer('card', 4242);
  await answer('note', 'Ring twice');
  expect(stored()).not.toContain('4242');
  await (await first.reload()).reload();
  expect(shown('card').props.context).toEqual({ address: 'New St', card: null, note: 'Ring twice' });
  await answer('card', 1111);
  expect(shown('note').previous).toBe('Ring twice');
});

test('once the machine has cleared the secret, a reload stays where it is', async () => {
  const first = await load(checkout(assign({ card: null })));
  for (const step of ['address', 'card', 'note']) await answer(step, `${step}!`);
  await first.reload();
  expect(titles()).toEqual(['review']);
});

test('a list that later steps added to is not added to twice', async () => {
  const add = ({ context, event }) => ({ all: [...context.all, event.output] });
  const states = {
    a: { invoke: ask('a', 'b', {}, add) },
    b: { invoke: ask('b', 'c', { secret: true }, add) },
    c: { invoke: ask('c', 'd', {}, add) },
    d: { invoke: ask('d') },
  };
  const first = await load(createMachine({ id: 'list', context: { all: [] }, initial: 'a', states }));
  for (const step of ['a', 'b', 'c']) await answer(step, `${step}!`);
  await first.reload();
  await answer('b', 'again');
  await answer('c', shown('c').previous);
  expect(shown('d').props.context.all).toEqual(['a!', 'again', 'c!']);
});

test('functions that the context had from the start are made again, and a draft is offered', async () => {
  const machine = createMachine({
    id: 'tools',
    context: ({ input }) => ({ tools: { send: input.send } }),
    initial: 'a',
    states: { a: { invoke: ask('a', 'b') }, b: { invoke: ask('b') } },
  });
  const first = await load(machine, {}, { input: { send() {} } });
  await answer('a', 1);
  await perform(() => shown('b').keepDraft('half'));
  const send = () => {};
  const { errors } = await first.reload(machine, {}, { input: { send } });
  expect(shown('b')).toMatchObject({ previous: 'half', props: { context: { a: 1, tools: { send } } } });
  expect([...first.errors, ...errors]).toEqual([]);
});

test('two parallel tasks that a reload cut off both follow onError, or the first that leaves', async () => {
  const task = (onError) => ({ invoke: { src: fromPromise(deferred), onError } });
  const region = (title) => ({ initial: 'work', states: { work: task('failed'), failed: { invoke: ask(title) } } });
  const apart = createMachine({
    id: 'apart',
    type: 'parallel',
    states: { a: region('a failed'), b: region('b failed') },
  });
  const second = await (await load(apart)).reload();
  expect(titles().sort()).toEqual(['a failed', 'b failed']);

  const both = { type: 'parallel', states: { a: task('#together.failed'), b: task('#together.failed') } };
  const together = createMachine({
    id: 'together',
    initial: 'both',
    states: { both, failed: { invoke: ask('failed') } },
  });
  const { errors } = await (await second.reload(together, { key: 'other' })).reload();
  expect([titles(), errors]).toEqual([['failed'], []]);
});

test('an actor that only listens is started again, and is no task', async () => {
  const listen = vi.fn();
  const first = await load(createMachine({ id: 'listens', invoke: [{ src: fromCallback(listen) }, ask('a')] }));
  const { errors } = await first.reload();
  expect([titles(), listen.mock.calls.length, errors]).toEqual([['a'], 2, []]);
});

const delayed = createMachine({
  id: 'delayed',
  initial: 'waiting',
  states: {
    waiting: { entry: raise({ type: 'go', at: new Date(3) }, { delay: 5000 }), on: { go: 'last' } },
    last: { invoke: { src: fromModal(Step), input: ({ event }) => ({ title: 'last', at: event.at }) } },
  },
});

test('a state that waits on a delayed raise gets its event', async () => {
  vi.useFakeTimers();
  await (await (await load(delayed)).reload()).reload();
  await perform(() => vi.advanceTimersByTime(5000));
  expect(shown('last').props.at).toEqual(new Date(3));
});

test('a record of format 1 has no such event, which is reported and does not hang', async () => {
  vi.useFakeTimers();
  const state = { value: 'waiting', context: {}, children: {} };
  localStorage.setItem('k', JSON.stringify({ format: 1, flow: 'delayed', version: 1, state }));
  const { errors } = await load(delayed);
  await perform(() => vi.advanceTimersByTime(5000));
  expect([titles(), messages(errors)]).toEqual([['last'], [expect.stringContaining('Nothing happens')]]);
});

test('a plain machine inside a flow, and a flow inside a plain machine, go back to their missing answers', async () => {
  const plain = createMachine({
    id: 'inner',
    initial: 'x',
    states: {
      x: { invoke: ask('x', 'pin') },
      pin: { invoke: ask('pin', 'end', { secret: true }) },
      end: { type: 'final' },
    },
    output: ({ context }) => context,
  });
  const middle = line({ plain, card: true, last: true }, { card: SECRET });
  const first = await load(createMachine({ id: 'outer', invoke: { id: 'middle', src: middle } }));
  await answer('x', 'kept');
  await answer('pin', 482913);
  await answer('card', '4242 4242');
  expect(stored()).not.toMatch(/482913|4242/);
  const second = await first.reload();
  await answer('x', shown('x').previous);
  await second.reload();
  expect(shown('pin').props.context).toEqual({ x: 'kept' });
});
