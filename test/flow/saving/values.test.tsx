import { defineTask } from 'modal-machine';
import { expect, test, vi } from 'vitest';
import { answer, back, perform, shown, titles } from '../../rig/react';
import { line, load, messages, stored } from './rig';

const three = () => line({ a: true, b: true, c: true }, { c: { props: ({ answers, input }) => ({ answers, input }) } });

const cycle = { name: 'loop' };
cycle.self = cycle;

test('ordinary values come back as they were', async () => {
  const value = {
    date: new Date(5),
    map: new Map([[{ id: 1 }, new Set([1n, undefined])]]),
    numbers: [Number.NaN, -0, Infinity, undefined],
    none: undefined,
    pattern: /a.c/gi,
    url: new URL('https://example.com/?q=1'),
    bytes: new Uint8Array([1, 2]),
    lookalikes: [[0], { $error: { message: 'no error' } }, ['Hole', 0], '</script>\ud800'],
    cycle,
    never: new Date(Number.NaN),
    rows: Object.assign([{ id: 1 }], { columns: ['id'] }),
  };
  const first = await load(three());
  await answer('a', value);
  await answer('b');
  const { errors } = await first.reload();
  expect(shown('c').props.answers).toStrictEqual({ a: value, b: undefined });
  expect([...first.errors, ...errors]).toEqual([]);
});

test.each([
  ['-0', -0],
  ['NaN', Number.NaN],
  ['undefined', undefined],
  ['a date', new Date(5)],
  ['a list with a field', Object.assign([1], { total: 1 })],
  ["what looks like the record's own", { json: [[0], -1] }],
])('%s comes back from among plain data too', async (_, part) => {
  const first = await load(three());
  await answer('a', { rows: [{ id: 1, part }] });
  await first.reload();
  await answer('b');
  expect(shown('c').props.answers.a).toStrictEqual({ rows: [{ id: 1, part }] });
});

test('an object that an answer holds twice is still one, and two equal answers are still two', async () => {
  const [first, home] = [await load(three()), { city: 'Bath' }];
  await answer('a', { billing: home, shipping: home });
  const second = await first.reload();
  await answer('b');
  const { billing, shipping } = shown('c').props.answers.a;
  expect(billing).toBe(shipping);
  await back('c');
  await back('b');
  await answer('a', []);
  await answer('b', []);
  await second.reload();
  expect(shown('c').props.answers.a).not.toBe(shown('c').props.answers.b);
});

const throwing = {
  get photo() {
    throw new Error('revoked');
  },
};

test.each([
  ['an instance of File', { photo: new File([''], 'me.png') }],
  ['a function', { photo() {} }],
  ['a symbol', { photo: Symbol('photo') }],
  ['a React element', { photo: <i /> }],
  ['an instance of Promise', { photo: Promise.resolve() }],
  ['an instance of Album', { photo: new (class Album extends Map {})() }],
  ['an instance of Roll', { photo: new (class Roll extends Array {})() }],
  ['an instance of ZonedDate', { photo: new (class ZonedDate extends Date {})() }],
  ['an instance of Pixels', { photo: new (class Pixels extends Uint8Array {})() }],
  ['unreadable', throwing],
])('%s is left out and reported once, and its step is asked with all the rest', async (kind, part) => {
  const first = await load(three());
  await answer('a', Object.defineProperties({ name: 'Ada' }, Object.getOwnPropertyDescriptors(part)));
  await answer('b', 'later');
  expect(messages(first.errors)).toEqual([expect.stringContaining(`\`answers.a.photo\` is ${kind}`)]);
  await (await first.reload()).reload();
  expect(shown('a').previous).toStrictEqual({ name: 'Ada' });
  await answer('a', 'again');
  expect(shown('b').previous).toBe('later');
});

test('lists, sets and maps come back without what they lost', async () => {
  const first = await load(three());
  const file = new File([''], 'me.png');
  await answer('a', [
    Object.assign([file, 1], { cover: file, total: 2 }),
    new Set([file, 2]),
    new Map([
      [file, 3],
      [4, file],
      [5, 6],
    ]),
  ]);
  await first.reload();
  expect(shown('a').previous).toStrictEqual([Object.assign([1], { total: 2 }), new Set([2]), new Map([[5, 6]])]);
});

test('what was typed into the current step is there after a reload, though it was changed in place', async () => {
  const first = await load(three());
  await answer('a', 1);
  const draft = { tags: ['x'] };
  await perform(() => shown('b').keepDraft(draft));
  draft.tags.push('y');
  await perform(() => shown('b').keepDraft(draft));
  await (await first.reload()).reload();
  expect(shown('b').previous).toEqual({ tags: ['x', 'y'] });
});

test('an answer that is corrected in place is saved as corrected', async () => {
  const first = await load(three());
  await answer('a', { when: new Date(1) });
  await back('b');
  const { previous } = shown('a');
  previous.when.setTime(2);
  await answer('a', previous);
  await answer('b');
  await first.reload();
  expect(shown('c').props.answers.a).toEqual({ when: new Date(2) });
});

test('the stored input wins, and what it lost comes from the new one', async () => {
  const [old, fresh] = [() => 'old', () => 'new'];
  const first = await load(three(), {}, { input: { cart: 1, api: { send: old }, hooks: [old] } });
  await answer('a');
  await answer('b');
  const input = { cart: 2, coupon: 'x', api: { send: fresh }, hooks: [fresh] };
  const { errors } = await first.reload(three(), {}, { input });
  expect([shown('c').props.input, errors]).toEqual([{ cart: 1, api: { send: fresh }, hooks: [fresh] }, []]);
});

test('a task whose result cannot be stored runs again only if it is repeatable, or the user goes on', async () => {
  const connect = vi.fn(async () => new WeakMap());
  const flow = line({ a: true, connect: defineTask(connect), b: true, c: true });
  const first = await load(flow);
  await answer('a', 1);
  await answer('b', 2);
  const second = await first.reload();
  expect([titles(), connect.mock.calls.length]).toEqual([['a'], 1]);
  expect(messages(second.errors)).toEqual([expect.stringContaining('before it ran connect')]);

  await second.reload(flow, { repeatable: ['connect'] }).then(async (third) => {
    await answer('a', 1);
    await third.reload();
  });
  expect([shown('b').previous, connect.mock.calls.length]).toEqual([2, 3]);
});

test('an answer too large for the storage is left out, and the others are kept', async () => {
  const storage = {
    getItem: (key) => localStorage.getItem(key),
    removeItem: (key) => localStorage.removeItem(key),
    setItem(key, text) {
      if (text.length > 50_000) throw new DOMException('Full', 'QuotaExceededError');
      localStorage.setItem(key, text);
    },
  };
  const first = await load(line({ a: true, b: true, c: true, d: true }), { storage });
  await answer('a', 'small');
  await answer('b', 'x'.repeat(60_000));
  await answer('c', 'later');
  expect(messages(first.errors)).toEqual([expect.stringContaining('`answers.b` is too large')]);
  expect(stored()).toMatch(/small.*later/);
  await first.reload();
  expect(shown('b')).toMatchObject({ position: 2, previous: undefined });
});
