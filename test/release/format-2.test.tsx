import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { persistFlow } from 'modal-machine';
import { expect, test, vi } from 'vitest';
import { answer, back, mount, perform, shown, titles } from '../rig/react';
import { delivery, list, payment, reminder, sides, signup } from './saved-flows';

async function resume(record, flow, options = {}, input = undefined) {
  localStorage.setItem('k', readFileSync(join(import.meta.dirname, `format-2/${record}.json`), 'utf8'));
  const { run, errors } = mount();
  let control;
  const layout = ({ flow, children }) => {
    control = flow;
    return children;
  };
  const persist = persistFlow({ key: 'k', storage: localStorage, ...options });
  const [result] = await run(flow, { persist, input, layout: flow !== sides && layout });
  return { result, errors, flow: () => control };
}

const messages = (errors) => errors.map(({ message }) => message);

test('values come back as they were, and the input is given what it lost', async () => {
  const onDone = () => {};
  const { errors } = await resume('values', signup, {}, { coupon: 'other', onDone });
  expect(shown('review')).toMatchObject({ position: 2, previous: 'half a no' });
  expect(shown('review').props.input).toStrictEqual({ coupon: 'spring', onDone });
  await back('review');
  const { self, ...plan } = shown('plan').previous;
  expect(plan).toStrictEqual({
    from: new Date(5),
    seats: new Map([[1n, new Set([undefined, Number.NaN])]]),
    logo: new Uint8Array([1, 2]),
    rows: Object.assign([{ id: 1 }], { columns: ['id'] }),
  });
  expect([self === shown('plan').previous, errors]).toEqual([true, []]);
});

test('an answer that lost a part is asked again, and a jump may pass over the later ones', async () => {
  const { flow, errors } = await resume('missing-answer', delivery);
  expect(shown('name').previous).toStrictEqual({ first: 'Ada' });
  await answer('name', 'Ada');
  await perform(() => flow().goTo('review'));
  expect([titles(), flow().answers.address, errors]).toEqual([['review'], { street: 'High St', city: 'Bath' }, []]);
});

test('an edit of a nested flow leads back to the review', async () => {
  const { result, errors } = await resume('nested-edit', delivery);
  expect(shown('city')).toMatchObject({ position: 3, previous: 'Bath' });
  await answer('city', 'York');
  await answer('review', true);
  expect([await result, errors]).toEqual([{ name: 'Ada', address: { street: 'New St', city: 'York' }, review: true }, []]);
});

test('Back gives an edit up', async () => {
  const { flow, errors } = await resume('edit', delivery);
  expect(shown('name').previous).toBe('Be');
  await back('name');
  expect([titles(), flow().answers.name, errors]).toEqual([['review'], 'Ada', []]);
});

test('a loop keeps its rounds, and what Back undid', async () => {
  const { result, errors } = await resume('loop', list);
  expect(shown('item')).toMatchObject({ position: 3, previous: 'c' });
  await answer('item', '');
  expect([await result, errors]).toEqual([['a', 'b', ''], []]);
});

test('migrate is given the same shape as for format 1', async () => {
  const shout = (visit) => ({ ...visit, answer: visit.answer.toUpperCase() });
  const migrate = ({ context, ...saved }) => ({
    ...saved,
    context: { ...context, path: context.path.map(shout), undone: context.undone.map(shout) },
  });
  const { result, errors } = await resume('loop', list, { version: 2, migrate });
  expect(shown('item').previous).toBe('C');
  await answer('item', '');
  expect([await result, errors]).toEqual([['A', 'B', ''], []]);
});

test('parallel states continue, with props made from an event and a draft', async () => {
  const { result, errors } = await resume('parallel', sides);
  expect(shown('right').previous).toBe('half');
  await answer('after x', 'y');
  await answer('right', 'z');
  expect([await result, errors]).toEqual([['x', 'y', 'z'], []]);
});

test('a delayed event is sent, and history is remembered', async () => {
  const { errors } = await resume('timer', reminder);
  await vi.waitFor(async () => expect((await perform(titles))[0]).toEqual(['second']), 10_000);
  expect(errors).toEqual([]);
});

test('a secret step is asked again, and the task that ran after it is reported', async () => {
  const charge = vi.fn();
  const { errors } = await resume('secret', payment(charge, { secret: true }));
  expect(messages(errors)).toEqual([expect.stringContaining('before it ran charge')]);
  await back('card');
  expect([shown('email').previous, charge.mock.calls]).toEqual(['ada@example.com', []]);
});

test('a task that was cut off fails as interrupted', async () => {
  const charge = vi.fn();
  const { errors } = await resume('cut-off-task', payment(charge));
  expect([shown('failed').props.error.name, charge.mock.calls, errors]).toEqual(['InterruptedError', [], []]);
});

test('an error keeps its name, message and fields', async () => {
  const { errors } = await resume('failed-task', payment(vi.fn()));
  expect(shown('failed').props.error).toBeInstanceOf(Error);
  expect(shown('failed').props.error).toMatchObject({ name: 'RangeError', message: 'Declined', code: 402 });
  expect(errors).toEqual([]);
});

test('a run that failed resumes at the last step that showed', async () => {
  const { errors } = await resume('failed-run', signup);
  expect([shown('card').previous, errors]).toEqual(['4242', []]);
});

test('a record that had room only for its tasks reports them', async () => {
  const { errors } = await resume('tasks-only', payment(vi.fn()));
  expect([titles(), messages(errors)]).toEqual([['email'], [expect.stringContaining('before it ran charge')]]);
});
