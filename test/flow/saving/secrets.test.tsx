import { defineTask, fromModal, persistFlow, useModals } from 'modal-machine';
import { expect, test, vi } from 'vitest';
import { assign, createMachine } from 'xstate';
import { answer, mount, perform, Step, shown, titles } from '../../rig/react';
import { line, load, SECRET, stored } from './rig';

/** Runs a saved flow under an inspector. `seen` gives all that was written and inspected, as text. */
async function watched(flow, options) {
  const writes = vi.spyOn(Storage.prototype, 'setItem');
  const heard = [];
  const inspect = ({ event, snapshot: { context, input, output } = {} }) =>
    heard.push({ event, context, input, output });
  const app = mount({ inspect });
  await app.run(flow, { ...options, persist: persistFlow({ key: 'k', storage: localStorage }) });
  return { ...app, seen: () => ({ written: JSON.stringify(writes.mock.calls), inspected: JSON.stringify(heard) }) };
}

function expectHidden({ written, inspected }, secret, kept) {
  expect([written, inspected]).toEqual([expect.stringContaining(kept), expect.stringContaining(kept)]);
  expect([written, inspected]).toEqual([expect.not.stringContaining(secret), expect.not.stringContaining(secret)]);
}

test.each([
  ['a number', { pin: 482913 }, '482913'],
  ['a BigInt', 482913n, '482913'],
  ['a date', { born: new Date('1815-12-10') }, '1815'],
  ['text in a map', new Map([['word', 'hunter2']]), 'hunter2'],
])('%s from a secret step is neither stored nor inspected, nor are its copies', async (_, secret, text) => {
  const echo = defineTask(async (given) => ({ copy: given?.pin ?? given?.born ?? given?.get?.('word') ?? given }));
  const flow = line(
    { a: true, pin: true, echo, last: true },
    { pin: SECRET, echo: { props: ({ answers }) => answers.pin }, last: { back: false } },
  );
  const { seen } = await watched(flow);
  await answer('a', 'Ada');
  await perform(() => shown('pin').keepDraft(secret));
  await answer('pin', secret);
  expect(titles()).toEqual(['last']);
  expectHidden(seen(), text, 'Ada');
});

test('a secret too short to recognise is left out by its place, even from the output of a nested flow', async () => {
  const inner = line(
    { digit: true },
    { digit: SECRET },
    { id: 'inner', output: ({ answers }) => `x${answers.digit}x` },
  );
  const first = await load(line({ inner, last: true }, { last: { back: false, props: ({ answers }) => answers } }));
  await answer('digit', 7);
  expect([shown('last').props.inner, JSON.parse(stored()).values]).toEqual(['x7x', []]);
  await first.reload();
  expect(titles()).toEqual(['last']);
});

test('what a secret step sends is neither stored nor inspected', async () => {
  const machine = createMachine({
    id: 'signIn',
    context: { user: 'Ada' },
    initial: 'asking',
    states: {
      asking: {
        invoke: { src: fromModal(Step, { secret: true }), input: { title: 'asking' } },
        on: { submit: { target: 'next', actions: assign(({ event }) => ({ password: event.password })) } },
      },
      next: { invoke: { src: fromModal(Step), input: ({ event }) => ({ title: 'next', given: event.password }) } },
    },
  });
  const { seen, unmount } = await watched(machine);
  await perform(() => shown('asking').send({ type: 'submit', password: 'hunter2' }));
  expect(shown('next').props.given).toBe('hunter2');
  expectHidden(seen(), 'hunter2', 'Ada');
  await unmount();
  await load(machine);
  expect(titles()).toEqual(['asking']);
});

test('a sign-in above a flow leaves it alone, though both hold the same email', async () => {
  const first = await load(line({ a: true, b: true, c: true }, { c: { props: ({ answers }) => answers } }));
  await answer('a', 'ada@example.com');
  await first.open('sign in', { secret: true });
  await answer('sign in', { email: 'ada@example.com', password: 'hunter2' });
  await answer('b', 'ada@example.com');
  const { errors } = await first.reload();
  expect([shown('c').props, errors]).toEqual([{ a: 'ada@example.com', b: 'ada@example.com' }, []]);
});

test("an answer from before the flow's own secret step is no copy of it", async () => {
  const first = await load(line({ a: true, signIn: true, c: true }, { signIn: SECRET }));
  await answer('a', { email: 'ada@example.com' });
  await answer('signIn', { email: 'ada@example.com', password: 'hunter2' });
  await first.reload();
  expect([titles(), stored()]).toEqual([['signIn'], expect.stringContaining('ada@example.com')]);
});

test('the answer of a secret modal that a step or a task opens is a secret of the flow', async () => {
  let own;
  function Opener(props) {
    own = useModals();
    return <Step title="a" {...props} />;
  }
  const ask = (modals, title) => modals.open(Step, { title }, { secret: true });
  const { seen } = await watched(
    line({ a: Opener, task: defineTask((_, { modals }) => ask(modals, 'code')), c: true }),
  );
  const [word] = await perform(() => ask(own, 'word'));
  await answer('word', 'hunter2');
  await answer('a', { user: 'Ada', word: await word });
  await answer('code', 'hunter3');
  expect(titles()).toEqual(['c']);
  expectHidden(seen(), 'hunter', 'Ada');
});

test('an error keeps its message, with the secret in it masked', async () => {
  const check = defineTask((card) => Promise.reject(new Error(`${card} was declined`)));
  const flow = line(
    { card: true, check, failed: true },
    {
      card: SECRET,
      check: { props: ({ answers }) => answers.card, onError: 'failed' },
      failed: { back: false, props: ({ error }) => ({ error }) },
    },
  );
  const first = await load(flow);
  await answer('card', '4242 4242');
  await first.reload();
  expect(shown('failed').props.error.message).toBe('•••••• was declined');
});

test.each([[['password']], [true]])(
  'secretInput: %j hides the input, which a new run brings again',
  async (secretInput) => {
    const flow = line({ a: true, b: true }, { b: { props: ({ input }) => input } });
    const { seen, unmount } = await watched(flow, { input: { user: 'ada', password: 'hunter2' }, secretInput });
    await answer('a', 'Bath');
    expectHidden(seen(), 'hunter2', 'Bath');
    await unmount();
    await load(flow, {}, { input: { user: 'bea', password: 'hunter3' }, secretInput });
    expect(shown('b').props).toEqual({ user: secretInput === true ? 'bea' : 'ada', password: 'hunter3' });
  },
);

test('a name in secretInput that the input lacks is warned of', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  await load(line({ a: true }), {}, { input: { password: 'hunter2' }, secretInput: ['pasword'] });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"pasword"')]]);
});
