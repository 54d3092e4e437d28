import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { persistFlow } from 'modal-machine';
import { expect, test, vi } from 'vitest';
import { answer, back, mount, shown, titles } from '../rig/react';
import { delivery, list, payment, sides, signup } from './saved-flows';

const textOf = (record) => readFileSync(join(import.meta.dirname, `format-1/${record}.json`), 'utf8');

async function resume(record, flow, options = {}) {
  localStorage.setItem('k', textOf(record));
  const { run, errors } = mount();
  const [result] = await run(flow, { persist: persistFlow({ key: 'k', storage: localStorage, ...options }) });
  return { result, errors };
}

/** Answers each step with what it is offered as `previous`, and gives those offers. */
async function acceptOffers(...steps) {
  const offers = [];
  for (const step of steps) {
    offers.push(shown(step).previous);
    await answer(step, offers.at(-1));
  }
  return offers;
}

test('a branch keeps its input and the path taken', async () => {
  const { errors } = await resume('branch', signup);
  expect(shown('review')).toMatchObject({ position: 2, props: { input: { coupon: 'spring' } } });
  await back('review');
  expect([shown('plan').previous, errors]).toEqual(['free', []]);
});

test('what Back undid is offered again, a draft too', async () => {
  const { errors } = await resume('after-back', signup);
  expect([await acceptOffers('plan', 'card', 'review'), errors]).toEqual([['pro', '4242', 'half a no'], []]);
});

test('a loop keeps its rounds', async () => {
  const { result, errors } = await resume('loop', list);
  expect(shown('item')).toMatchObject({ position: 3, previous: 'c' });
  await answer('item', '');
  expect([await result, errors]).toEqual([['a', 'b', ''], []]);
});

test('a nested flow continues at its own step', async () => {
  const { result, errors } = await resume('nested', delivery);
  expect(shown('city').position).toBe(3);
  await answer('city', 'Bath');
  await answer('review', true);
  expect(await result).toEqual({ name: 'Ada', address: { street: 'High St', city: 'Bath' }, review: true });
  expect(errors).toEqual([]);
});

test('a nested flow that Back has left keeps its answers', async () => {
  const { errors } = await resume('nested-after-back', delivery);
  expect([await acceptOffers('name', 'street', 'city'), errors]).toEqual([['Ada', 'High St', 'Bath'], []]);
});

test('parallel states continue, with props made from an event', async () => {
  const { result, errors } = await resume('parallel', sides);
  await answer('after x', 'y');
  await answer('right', 'z');
  expect([await result, errors]).toEqual([['x', 'y', 'z'], []]);
});

test('a secret step is asked again, and the task that ran after it is reported', async () => {
  const charge = vi.fn();
  const { errors } = await resume('secret', payment(charge, { secret: true }));
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('charge')]);
  await back('card');
  expect([shown('email').previous, charge.mock.calls]).toEqual(['ada@example.com', []]);
});

test('a task that was cut off fails as interrupted, and runs again only when the user goes on', async () => {
  const charge = vi.fn();
  const { errors } = await resume('cut-off-task', payment(charge));
  expect([shown('failed').props.error.name, charge.mock.calls]).toEqual(['InterruptedError', []]);
  await answer('failed');
  expect([titles(), charge.mock.calls.map(([card]) => card), errors]).toEqual([['thanks'], ['4242'], []]);
});

test("a `migrate` that was written for the first release is given that release's record, and what it gives resumes", async () => {
  const shout = (visit) => ({ ...visit, answer: visit.answer.toUpperCase() });
  const migrate = vi.fn(({ context, ...saved }) => ({
    ...saved,
    context: { ...context, path: context.path.map(shout), undone: context.undone.map(shout) },
  }));
  const { result, errors } = await resume('loop', list, { version: 2, migrate });
  expect(migrate.mock.calls).toEqual([[JSON.parse(textOf('loop')).state, 1]]);
  expect(shown('item').previous).toBe('C');
  await answer('item', '');
  expect([await result, errors]).toEqual([['A', 'B', ''], []]);
});
