// @vitest-environment jsdom
import '../../rig/react-setup';
import { act, screen } from '@testing-library/react';
import { modals as defaultModals, fromModal, promptModal } from 'modal-machine';
import { expect, test, vi } from 'vitest';
import { assign, createMachine, fromPromise } from 'xstate';
import { describeEachMode, flush, manager } from '../../rig/react';

const holder = createMachine({ id: 'holder', context: ({ input }) => ({ held: input }) });

/** The copy of a value that an observer gets, when a flow holds it. */
function copyOf(value) {
  const events = [];
  const { modals } = manager({ inspect: (event) => events.push(event) });
  const { actor } = modals.run(holder, { input: value });
  return events.find(({ type, actorRef }) => type === '@xstate.snapshot' && actorRef === actor).snapshot.context.held;
}

const dataOf = (events) =>
  JSON.stringify(
    events.map(({ type, event, snapshot, action, actorRef }) => [
      event,
      snapshot,
      action,
      type === '@xstate.actor' && actorRef.getSnapshot(),
    ]),
  );

test('an observer hears of the root, and may compare an event with `modals.actor`', () => {
  const ofRoot = [];
  const { modals, errors } = manager({
    inspect: { next: ({ type, actorRef }) => actorRef === modals.actor && ofRoot.push(type) },
  });
  modals.alert('Hello');
  expect(ofRoot.filter((type) => type === '@xstate.actor')).toHaveLength(1);
  expect(ofRoot).toContain('@xstate.snapshot');
  expect(errors).toEqual([]);
});

test("a snapshot keeps XState's methods", () => {
  const waits = [];
  const inspect = ({ type, actorRef, snapshot }) =>
    type === '@xstate.snapshot' && actorRef.id === 'alert' && waits.push(snapshot.matches('waiting'));
  manager({ inspect }).modals.alert('Hello');
  expect(waits).toEqual([true]);
});

test('what JSON cannot carry is named, and the rest arrives as it is', () => {
  const loop = { name: 'loop' };
  loop.self = loop;
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const shared = { n: 1 };
  const plain = { text: 'a', list: [1, null, true], date: new Date(0), twice: [shared, shared] };
  const odd = { jsx: <b />, big: 10n, node: document.body, run() {}, error: new TypeError('No'), loop, proxy };
  expect(copyOf({ ...plain, ...odd })).toEqual({
    ...plain,
    jsx: '[React element]',
    big: '10n',
    node: '[HTMLBodyElement]',
    run: '[function]',
    error: { name: 'TypeError', message: 'No' },
    loop: { name: 'loop', self: '[circular]' },
    proxy: '[unreadable]',
  });
});

test.each([
  ['a long text', 'x'.repeat(1e6)],
  ['a long list', Array.from({ length: 1e5 }, (_, n) => ({ n }))],
  ['a list of long texts', Array(1000).fill('x'.repeat(5000))],
  [
    'a deep chain',
    Array(1e4)
      .fill()
      .reduce((next) => ({ next }), {}),
  ],
  [
    'a wide tree',
    Array(9)
      .fill()
      .reduce((branch) => Array(9).fill(branch), 'leaf'),
  ],
])('%s is cut short, visibly, and its small neighbour is kept', (_, large) => {
  const copy = copyOf({ large, small: 'kept' });
  expect(JSON.stringify(copy).length).toBeLessThan(40_000);
  expect(JSON.stringify(copy)).toContain('…');
  expect(copy.small).toBe('kept');
});

test("a password step's default value is masked from its first event", () => {
  const events = [];
  const input = { title: 'Password', type: 'password', defaultValue: 'hunter2' };
  const { modals } = manager({ inspect: (event) => events.push(event) });
  modals.run(createMachine({ invoke: { src: fromModal(promptModal), input } }));
  expect(dataOf(events)).toContain('"defaultValue":"••••••"');
  expect(dataOf(events)).not.toContain('hunter2');
});

test('an observer that throws is reported once, and harms nothing', async () => {
  const broken = new Error('Broken');
  const { modals, errors } = manager({
    inspect() {
      throw broken;
    },
  });
  const handle = modals.confirm('Go on?');
  handle.resolve(true);
  expect(await handle).toBe(true);
  await flush();
  expect(errors).toEqual([broken]);
});

test('an inspector in place of its observer is turned down', () => {
  expect(() => manager({ inspect: { inspect: { next() {} } } })).toThrow('`inspect`');
});

const Card = ({ modal }) => (
  <button type="button" onClick={() => modal.resolve({ number: '4242 4242' })}>
    Pay
  </button>
);

describeEachMode('passwords', ({ start }) => {
  const signIn = createMachine({
    initial: 'asking',
    states: {
      asking: {
        invoke: {
          src: fromModal(promptModal),
          input: { title: 'Password', type: 'password', validate: (text) => text.length < 9 && `${text} is short` },
          onDone: { target: 'checking', actions: assign(({ event }) => ({ header: `Basic ${event.output}` })) },
        },
      },
      checking: {
        invoke: {
          src: fromPromise(async ({ input }) => Promise.reject(new Error(`Refused ${input}`))),
          input: ({ context }) => context.header,
          onError: 'done',
        },
      },
      done: { type: 'final' },
    },
    output: ({ context }) => context.header,
  });

  test('a password is masked wherever a flow takes it, mistyped ones too, and the caller gets it whole', async () => {
    const events = [];
    const { modals, user } = start({ inspect: (event) => events.push(event) });
    const { result } = await act(async () => ({ result: modals.run(signIn) }));
    const input = (await screen.findByRole('dialog')).querySelector('input');
    await user.type(input, 'hunter2{Enter}');
    await screen.findByText('hunter2 is short');
    await user.type(input, '-extra{Enter}');
    expect(await act(() => result)).toBe('Basic hunter2-extra');
    expect(dataOf(events)).toContain('Refused Basic ••••••"');
    expect(dataOf(events)).not.toMatch(/hunter2|extra/);
  });

  test('`secret` masks the text in the answer of any modal', async () => {
    const events = [];
    const { modals, user } = start({ inspect: (event) => events.push(event) });
    act(() => void modals.open(Card, {}, { secret: true }));
    await user.click(await screen.findByText('Pay'));
    expect(dataOf(events)).toContain('{"number":"••••••"}');
    expect(dataOf(events)).not.toContain('4242');
  });
});

test('the default manager warns of an observer that joins its system, but not of its own flows', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const flow = defaultModals.run(createMachine({ invoke: { src: fromModal(promptModal), input: { title: 'Name' } } }));
  flow.dismiss();
  expect(warn.mock.calls).toEqual([]);
  defaultModals.actor.system.inspect(() => {}).unsubscribe();
  expect(warn.mock.calls).toEqual([[expect.stringContaining('sees passwords')]]);
});
