import { screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { defineTask, fromModal, persistFlow, promptModal, setupFlow } from 'modal-machine';
import { expect, test, vi } from 'vitest';
import { assign, createMachine, fromPromise, spawnChild } from 'xstate';
import format1 from '../../release/format-1/failed-task.json';
import { answer, back, cancel, deferred, mount, perform, Step, shown, stepNamed, titles } from '../../rig/react';
import { load, messages, stored } from './rig';

const address = setupFlow({ steps: { street: stepNamed('street'), city: stepNamed('city') } }).createFlow({
  id: 'address',
  initial: 'street',
  routes: { street: { next: 'city' }, city: { next: 'end' } },
});

const order = (pay = async () => 'paid') =>
  setupFlow({
    steps: { name: stepNamed('name'), address, pay: defineTask(pay), failed: stepNamed('failed') },
  }).createFlow({
    id: 'order',
    initial: 'name',
    routes: {
      name: { next: 'address' },
      address: { next: 'pay' },
      pay: { props: ({ answers }) => answers.name, next: 'end', onError: 'failed' },
      failed: { props: ({ error }) => ({ error, icon: <i />, retry() {} }), next: 'pay' },
    },
  });

const OUTPUT = { name: 'Ada', address: { street: 'High St', city: 'Bath' }, pay: 'paid' };

async function fillIn() {
  await answer('name', 'Ada');
  await answer('street', 'High St');
  await answer('city', 'Bath');
}

test('a flow continues at its step, inside a nested flow too, and its record ends with it', async () => {
  const first = await load(order());
  await answer('name', 'Ada');
  await answer('street', 'High St');
  const { flow, errors } = await first.reload();
  expect([titles(), shown('city').position]).toEqual([['city'], 3]);
  await back('city');
  await back('street');
  expect(shown('name').previous).toBe('Ada');
  await fillIn();
  expect([await flow, stored(), errors]).toEqual([OUTPUT, null, []]);
});

test('a record of format 1 opens whole', async () => {
  localStorage.setItem('k', JSON.stringify(format1));
  const { flow, errors } = await load(order());
  expect(shown('failed').props.error).toMatchObject({ name: 'Error', message: 'Declined', code: 402 });
  await back('failed');
  expect(shown('city').previous).toBe('Bath');
  await answer('city', 'Bath');
  expect([await flow, errors]).toEqual([OUTPUT, []]);
});

test.each([
  ['a cancel', () => cancel('name'), false],
  ['handle.dismiss()', ({ flow }) => perform(flow.dismiss), false],
  ['a failure', ({ flow }) => perform(() => flow.outcome && flow.reject('no')), true],
  ['an unmount', ({ unmount }) => unmount(), true],
  ['stop()', ({ modals }) => perform(modals.stop), true],
])('after %s, whether the record stays is as documented', async (_, end, stays) => {
  const app = await load(order());
  expect(stored()).not.toBe(null);
  await end(app);
  expect(stored() !== null).toBe(stays);
});

test('a task that was in flight fails as interrupted, and does not run again', async () => {
  const pay = vi.fn(deferred);
  const first = await load(order(pay));
  await fillIn();
  const second = await first.reload();
  expect([shown('failed').props.error.name, pay.mock.calls.length]).toEqual(['InterruptedError', 1]);
  await second.reload();
  expect([shown('failed').props.error.name, pay.mock.calls.length]).toEqual(['InterruptedError', 1]);
});

test('a repeatable task runs again, with its props', async () => {
  const pay = vi.fn().mockReturnValueOnce(deferred()).mockResolvedValue('paid');
  const first = await load(order(pay), { repeatable: ['pay'] });
  await fillIn();
  const { flow } = await first.reload();
  expect([await flow, pay.mock.calls.map(([props]) => props)]).toEqual([OUTPUT, ['Ada', 'Ada']]);
});

test('an interrupted task with no onError rejects the run', async () => {
  const machine = createMachine({ id: 'bare', invoke: { id: 'pay', src: fromPromise(deferred) } });
  await (await load(machine)).unmount();
  const persist = persistFlow({ key: 'k', storage: () => localStorage });
  await expect(mount().modals.run(machine, { persist })).rejects.toThrow('list it in `repeatable`');
  expect(stored()).toBe(null);
});

const changed = (change) => JSON.stringify({ ...format1, ...change });
const atState = (change) => changed({ state: { ...format1.state, ...change } });

test.each([
  ['is no JSON', '{"format":', 'JSON'],
  ['is null', 'null', 'unknown format'],
  ['is of a later format', changed({ format: 3 }), 'unknown format'],
  ['is of another flow', changed({ flow: 'survey' }), 'of the flow "survey"'],
  ['is of another version', changed({ version: 0 }), 'has version 0 and the flow 1'],
  ['has no state', changed({ state: undefined }), 'incomplete'],
  ['has a broken context', atState({ context: {} }), 'could not be resumed'],
])('a record that %s starts afresh, and says why', async (_, text, why) => {
  localStorage.setItem('k', text);
  const { flow, errors } = await load(order());
  expect(messages(errors)).toEqual([expect.stringContaining(why)]);
  await fillIn();
  expect(await flow).toEqual(OUTPUT);
});

test.each([
  ['names a missing step', atState({ value: 'gone' }), 'failed', 'steps have changed'],
  ['is at the end', atState({ value: 'end' }), 'failed', 'steps have changed'],
  ['names a step that does not follow', atState({ value: 'address' }), 'failed', 'steps have changed'],
  ['claims that its only step is done', atState({ children: { failed: { done: true } } }), 'city', 'Nothing happens'],
])('a record that %s resumes at the last step that fits, and says why', async (_, text, step, why) => {
  localStorage.setItem('k', text);
  const { errors } = await load(order());
  expect([titles(), messages(errors).at(-1)]).toEqual([[step], expect.stringContaining(why)]);
});

test('migrate brings an older version up to date', async () => {
  localStorage.setItem(
    'k',
    changed({ version: 'old', state: { ...format1.state, value: 'sorry', children: { sorry: {} } } }),
  );
  const migrate = vi.fn((saved) => ({ ...saved, value: 'failed' }));
  const { errors } = await load(order(), { version: 2, migrate });
  expect([titles(), errors, migrate.mock.calls[0][1], JSON.parse(stored()).version]).toEqual([
    ['failed'],
    [],
    'old',
    2,
  ]);
});

const refuse = () => {
  throw new DOMException('Not allowed', 'SecurityError');
};

test.each([
  ['blocked', refuse],
  ['full', { getItem: () => null, setItem: refuse, removeItem() {} }],
])('%s storage does not stop the flow, and is not reported at every step', async (_, storage) => {
  const { flow, errors } = await load(order(), { storage });
  await fillIn();
  expect(await flow).toEqual(OUTPUT);
  expect(messages(errors).filter((message) => message.includes('could not be written'))).toHaveLength(1);
});

test('storage that fills up leaves no older record to go back to', async () => {
  await load(order());
  vi.spyOn(Storage.prototype, 'setItem').mockImplementation(refuse);
  await answer('name', 'Ada');
  expect(stored()).toBe(null);
});

test('a password is never stored, and a task that ran after it is reported on resuming', async () => {
  const writes = vi.spyOn(Storage.prototype, 'setItem');
  const flow = setupFlow({
    steps: {
      email: stepNamed('email'),
      password: promptModal,
      signIn: defineTask(async () => 1),
      done: stepNamed('done'),
    },
  }).createFlow({
    id: 'login',
    initial: 'email',
    routes: {
      email: { next: 'password' },
      password: { props: { title: 'Password', type: 'password' }, next: 'signIn' },
      signIn: { next: 'done' },
      done: { next: 'end' },
    },
  });
  const first = await load(flow);
  await answer('email', 'ada@example.com');
  await userEvent.type(document.querySelector('input'), 'hunter2{Enter}');
  await screen.findByText('done');
  const { errors } = await first.reload();
  expect([titles(), document.querySelector('input').value]).toEqual([['Password'], '']);
  expect(messages(errors)).toEqual([expect.stringContaining('before it ran signIn')]);
  expect(JSON.stringify(writes.mock.calls)).toContain('ada@example.com');
  expect(JSON.stringify(writes.mock.calls)).not.toContain('hunter2');
});

const ask = (input, rest) => ({ src: fromModal(Step), input, ...rest });

test('a plain machine resumes with parallel states, and with props made from an event', async () => {
  const machine = createMachine({
    id: 'plain',
    type: 'parallel',
    states: {
      left: {
        initial: 'a',
        states: {
          a: { invoke: ask({ title: 'a' }, { onDone: 'b' }) },
          b: { invoke: ask(({ event }) => ({ title: `after ${event.output}` })) },
        },
      },
      right: { invoke: [ask({ title: 'answered' }), ask({ title: 'waiting' })] },
    },
  });
  const first = await load(machine);
  await answer('a', 'x');
  await answer('answered');
  const { errors } = await (await first.reload()).reload();
  expect([titles().sort(), errors]).toEqual([['after x', 'waiting'], []]);
});

test('timers start over, and history is remembered', async () => {
  vi.useFakeTimers();
  const machine = createMachine({
    id: 'timed',
    context: { n: 0 },
    initial: 'form',
    states: {
      form: {
        initial: 'a',
        states: {
          a: { invoke: ask({ title: 'a' }, { onDone: 'b' }) },
          b: { invoke: ask({ title: 'b' }, { onDone: { target: '#timed.pause', actions: assign({ n: 1 }) } }) },
          last: { type: 'history' },
        },
      },
      pause: { after: { 5000: 'form.last' } },
    },
  });
  const first = await load(machine);
  await answer('a');
  await answer('b');
  await first.reload();
  expect(titles()).toEqual([]);
  await perform(() => vi.advanceTimersByTime(5000));
  expect(titles()).toEqual(['b']);
});

test('a spawned actor is reported', async () => {
  const { errors } = await load(
    createMachine({ id: 'spawner', entry: spawnChild(fromPromise(deferred), { id: 'poll' }) }),
  );
  expect(messages(errors)).toEqual([expect.stringContaining('"poll" was spawned')]);
});

test('persistFlow without a key or a storage names the remedy', () => {
  expect(() => persistFlow({ key: 'k' })).toThrow('storage: sessionStorage');
  expect(() => persistFlow({ storage: localStorage })).toThrow('needs a `key`');
});

test('a second run of one record joins the first, so nothing is paid twice', async () => {
  const pay = vi.fn(async () => 'paid');
  const { flow: first, run } = await load(order(pay));
  await answer('name', 'Ada');
  const [second] = await run(order(pay), { persist: persistFlow({ key: 'k', storage: localStorage }) });
  expect(titles()).toEqual(['street']);
  await answer('street', 'High St');
  await answer('city', 'Bath');
  expect([await first, await second, pay.mock.calls.length, stored()]).toEqual([OUTPUT, OUTPUT, 1, null]);
});
