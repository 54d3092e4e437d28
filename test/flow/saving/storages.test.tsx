import { within } from '@testing-library/react';
import { defineTask } from 'modal-machine';
import { expect, test, vi } from 'vitest';
import { answer, deferred, dismissed, peek, perform, shown, titles } from '../../rig/react';
import { line, load, messages, slowStorage, stored } from './rig';

const paying = (pay, routes) => line({ a: true, b: true, pay: defineTask(pay), last: true }, routes);
const settle = (action = () => {}) => perform(action).then(() => perform(() => {}));

test('steps do not wait for a slow storage, a task does, and the last write is the latest', async () => {
  const [storage, pay] = [slowStorage(), vi.fn(async () => 'paid')];
  const first = await load(paying(pay), { storage });
  storage.isHeld = true;
  await answer('a', 1);
  await answer('b', 2);
  expect(pay).not.toHaveBeenCalled();
  await settle(storage.release);
  const { flow, errors } = await first.reload();
  await answer('last', 3);
  expect([await flow, errors, pay.mock.calls.length]).toEqual([{ a: 1, b: 2, pay: 'paid', last: 3 }, [], 1]);
  expect(storage.items.size).toBe(0);
});

test('nothing shows until the record is read, and a run that ends meanwhile leaves it alone', async () => {
  const storage = slowStorage();
  const first = await load(paying(deferred), { storage });
  await answer('a', 1);
  await first.unmount();
  const record = storage.items.get('k');
  storage.isHeld = true;
  const { flow } = await load(paying(deferred), { storage });
  expect(titles()).toEqual([]);
  await perform(flow.dismiss);
  await settle(storage.release);
  expect([await flow, titles(), storage.items.get('k')]).toEqual([null, [], record]);
});

test('the handle waits for the record to go, but not for ever', async () => {
  vi.useFakeTimers();
  const storage = slowStorage();
  const { flow } = await load(line({ a: true }), { storage });
  storage.isHeld = true;
  await answer('a', 1);
  await perform(() => vi.advanceTimersByTime(900));
  expect(await peek(flow)).toBe('pending');
  await perform(() => vi.advanceTimersByTime(100));
  expect(await peek(flow)).toEqual({ a: 1 });
});

test('a storage that never answers delays the flow, and does not stop it', async () => {
  vi.useFakeTimers();
  const storage = Object.assign(slowStorage(), { isHeld: true });
  const { errors } = await load(
    paying(async () => 'paid'),
    { storage },
  );
  await perform(() => vi.advanceTimersByTime(10_000));
  await answer('a', 1);
  await answer('b', 2);
  await settle(() => vi.advanceTimersByTime(10_000));
  expect([titles(), messages(errors)[0]]).toEqual([['last'], expect.stringContaining('has not answered in 10 s')]);
});

function refuse() {
  throw new Error('Refused');
}

test('a task whose record can be neither written nor removed fails without starting', async () => {
  const pay = vi.fn();
  await load(paying(pay, { pay: { onError: 'last' }, last: { props: ({ error }) => ({ error }) } }));
  await answer('a', 1);
  for (const method of ['setItem', 'removeItem']) vi.spyOn(Storage.prototype, method).mockImplementation(refuse);
  await answer('b', 2);
  expect([shown('last').props.error.message, pay.mock.calls]).toEqual([expect.stringContaining('not started'), []]);
});

test('with room for only a few words, a later visit still knows that the first task has run', async () => {
  const storage = {
    getItem: (key) => localStorage.getItem(key),
    setItem: (key, text) => (text.includes('"state"') ? refuse() : localStorage.setItem(key, text)),
    removeItem: (key) => localStorage.removeItem(key),
  };
  const pay = vi.fn(async () => 'paid');
  const first = await load(line({ pay: defineTask(pay), a: true }), { storage });
  const { outcome } = await first.reload();
  expect([(await outcome).error.name, pay.mock.calls.length]).toEqual(['InterruptedError', 1]);
});

test('a record that could not be read is not written over until the user answers', async () => {
  const first = await load(paying(deferred));
  await answer('a', 1);
  await first.unmount();
  const record = stored();
  vi.spyOn(Storage.prototype, 'getItem').mockImplementationOnce(refuse);
  const second = await load(paying(deferred));
  expect([titles(), stored()]).toEqual([['a'], record]);
  await answer('a', 'new');
  expect([stored(), second.errors.length]).toEqual([expect.stringContaining('new'), 1]);
});

test('a task that clears the storage does not end its flow', async () => {
  const first = await load(paying(async () => localStorage.clear()));
  await answer('a', 1);
  await answer('b', 2);
  await first.reload();
  expect([titles(), first.errors]).toEqual([['last'], []]);
});

/** Two managers stand in for two tabs with no Web Locks. The browser test has real ones. */
async function twoTabs(pay) {
  const Pay = ({ modal, tab }) => (
    <button type="button" onClick={() => modal.resolve()}>
      {tab}
    </button>
  );
  const open = (tab) => load(line({ a: Pay, pay: defineTask(pay) }, { a: { props: { tab } } }));
  const tabs = [await open('one'), await open('two')];
  const press = (tab) => perform(() => within(document.body).getByText(tab).click());
  return { tabs, press };
}

test('of two tabs, the one that comes second to a task gives way, and leaves the record alone', async () => {
  const pay = vi.fn(deferred);
  const { tabs, press } = await twoTabs(pay);
  await press('one');
  const record = stored();
  await press('two');
  expect([await tabs[1].outcome, pay.mock.calls.length, stored()]).toEqual([dismissed('replaced'), 1, record]);
});

test('and if the first has finished, its task fails as interrupted', async () => {
  const pay = vi.fn();
  const { tabs, press } = await twoTabs(pay);
  await press('one');
  await press('two');
  expect([(await tabs[1].outcome).error.name, pay.mock.calls.length]).toEqual(['InterruptedError', 1]);
});
