import { expect, test } from 'vitest';
import { createActor, createMachine, fromPromise, SimulatedClock } from 'xstate';
import { getSimplePaths, getStateNodes } from 'xstate/graph';
import { modalMachine } from '../../machines/modal';
import { promptMachine } from '../../machines/prompt';

const settles = (id, ...outputs) => [
  ...outputs.map((output) => ({ type: `xstate.done.actor.${id}`, output })),
  { type: `xstate.error.actor.${id}`, error: 'failed' },
];

const timersOf = (machine) =>
  getStateNodes(machine).flatMap((node) => node.after.map(({ eventType }) => ({ type: eventType })));

/**
 * Plays a path on a real actor with a real parent. Invoked work settles through its promise and timers fire on a
 * clock, so the path's own `xstate.*` events are never sent.
 */
async function replay(machine, input, work, { steps }) {
  const pending = {};
  const actors = Object.fromEntries(
    work.map((id) => [
      id,
      fromPromise(() => new Promise((resolve, reject) => Object.assign(pending, { [id]: { resolve, reject } }))),
    ]),
  );
  const heard = [];
  const clock = new SimulatedClock();
  const invoke = { id: 'child', src: machine.provide({ actors }), input };
  const parent = createActor(createMachine({ invoke, on: { '*': { actions: ({ event }) => heard.push(event) } } }), {
    clock,
  });
  const actor = parent.start().getSnapshot().children.child;

  let first;
  for (const { event, state } of steps.slice(1)) {
    const [, kind, id] = event.type.match(/^xstate\.(done|error|after)\.(?:actor\.)?(.*)/) ?? [];
    if (kind === 'after') clock.increment(1000);
    else if (kind === 'done') pending[id].resolve(event.output);
    else if (kind === 'error') pending[id].reject(event.error);
    else actor.send(event);
    if (kind) await new Promise(setImmediate);
    expect(actor.getSnapshot().value).toEqual(state.value);
    first ??= actor.getSnapshot().context.outcome;
  }
  const { output } = actor.getSnapshot();
  parent.stop();
  return { heard, output, first };
}

// The graph is walked with no parent to send to.
const unheard = { moveToTop() {}, yieldTop() {}, startWork() {}, endWork() {}, answerModal() {} };

function pathsOf(machine, input, events, key) {
  return getSimplePaths(machine.provide({ actions: unheard }), {
    input,
    events: (state) =>
      [...events, ...timersOf(machine)].filter((event) => state.status === 'active' && state.can(event)),
    serializeState: ({ value, context }) => JSON.stringify([value, key(context)]),
  });
}

const leavesOf = (machine) => getStateNodes(machine).filter(({ type }) => type === 'atomic' || type === 'final');
const isAt = (node, { state }) => state.matches(node.path.join('.'));

const PLAIN = { id: 'm', lazy: false, guarded: false, submits: false, refuses: [], isPrompt: false };
const MODALS = [
  PLAIN,
  { ...PLAIN, lazy: true, refuses: ['escape'] },
  { ...PLAIN, guarded: true, closeDelay: 300 },
  { ...PLAIN, submits: true, closeDelay: 0 },
  { ...PLAIN, lazy: true, guarded: true, submits: true },
];
const MODAL_EVENTS = [
  ...['show', 'suspended', 'entered', 'exited'].map((type) => ({ type })),
  ...[true, false].map((animated) => ({ type: 'mounted', animated })),
  ...['escape', 'cancel'].map((reason) => ({ type: 'dismiss', reason })),
  { type: 'answer', value: 1 },
  { type: 'end', outcome: { status: 'dismissed', reason: 'api' } },
  { type: 'remove', outcome: { status: 'dismissed', reason: 'unmount' } },
  ...settles('loadCode', undefined),
  ...settles('onSubmit', undefined),
  ...settles('beforeDismiss', true, false),
];

test('every simple path of the modal plays out on a real actor, and keeps the first outcome', {
  timeout: 120_000,
}, async () => {
  const played = [];
  for (const input of MODALS) {
    const paths = pathsOf(modalMachine, input, MODAL_EVENTS, ({ animated, failure }) => [animated, Boolean(failure)]);
    for (const path of paths) {
      const { heard, output, first } = await replay(
        modalMachine,
        input,
        ['loadCode', 'onSubmit', 'beforeDismiss'],
        path,
      );
      const isClosed = path.state.matches('closed');
      expect(Boolean(first)).toBe(isClosed || path.state.matches('closing'));
      expect(output).toEqual(isClosed ? first : undefined);
      expect(heard.filter(({ type }) => type === 'xstate.done.actor.child')).toHaveLength(isClosed ? 1 : 0);
    }
    played.push(...paths);
  }
  const neverRestedIn = leavesOf(modalMachine).filter((node) => !played.some((path) => isAt(node, path)));
  expect(neverRestedIn.map(({ id }) => id)).toEqual(['modal.open.allowed', 'modal.closing.starting']);
});

test('every simple path of the prompt plays out on a real actor, and answers only with text that passed', async () => {
  const events = [
    { type: 'edit' },
    { type: 'submit.failed' },
    { type: 'submit', value: 'checked', validates: true },
    { type: 'submit', value: 'unchecked', validates: false },
    ...settles('validate', undefined, 'Too short'),
  ];
  const paths = pathsOf(promptMachine, { id: 'p' }, events, (context) => context);
  for (const path of paths) {
    const { heard } = await replay(promptMachine, { id: 'p' }, ['validate'], path);
    const passed = path.steps.flatMap(({ event }) => {
      if (event.type === 'xstate.done.actor.validate' && !event.output) return 'checked';
      return event.value === 'unchecked' ? 'unchecked' : [];
    });
    expect(heard).toEqual(passed.map((value) => ({ type: 'answer', value })));
  }
  expect(leavesOf(promptMachine).filter((node) => !paths.some((path) => isAt(node, path)))).toEqual([]);
});
