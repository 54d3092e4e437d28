// Fails when XState changes something that we lean on. test/suites/lowest-xstate runs it on the oldest that we allow.
import { expect, test, vi } from 'vitest';
import {
  and,
  createActor,
  createMachine,
  fromCallback,
  fromObservable,
  fromPromise,
  not,
  or,
  SimulatedClock,
  sendParent,
  stateIn,
} from 'xstate';
import {
  hideRegions,
  ignoreEvents,
  isMadeLike,
  isPromiseLogic,
  parentField,
  parentOf,
  replaceStop,
  setTimer,
  stopOrphans,
  withSnapshot,
} from '../../../src/core/xstate-internals';

const never = () => new Promise(() => {});

test('an actor leads to its parent, and a root to none', () => {
  const root = createActor(createMachine({ invoke: { id: 'child', src: fromPromise(never) } })).start();
  const { child } = root.getSnapshot().children;
  expect(parentOf(child)).toBe(root);
  expect(parentOf(root)).toBe(undefined);
  expect(parentField(child)._parent).toBe(root);
});

test('the children of a machine that threw live on, until they are stopped as orphans', () => {
  const stopped = [];
  const task = fromPromise(({ signal }) => signal.addEventListener('abort', () => stopped.push('task')) ?? never());
  const listener = fromCallback(() => () => stopped.push('listener'));
  const nested = createMachine({ invoke: { src: fromCallback(() => () => stopped.push('nested')) } });
  const explode = () => {
    throw new Error('boom');
  };
  const invoke = [task, listener, nested].map((src) => ({ src }));
  const broken = createActor(createMachine({ invoke, on: { break: { actions: explode } } }));
  broken.subscribe({ error() {} });
  broken.start().send({ type: 'break' });
  expect([broken.getSnapshot().status, stopped]).toEqual(['error', []]);
  stopOrphans(broken);
  expect(stopped).toEqual(['task', 'listener', 'nested']);
});

test('stop() runs no action, and can be replaced by an event that does', () => {
  const exit = vi.fn();
  const machine = createMachine({
    initial: 'on',
    states: { on: { exit, on: { stop: 'off' } }, off: { type: 'final' } },
  });
  createActor(machine).start().stop();
  expect(exit).not.toHaveBeenCalled();
  const actor = createActor(machine).start();
  replaceStop(actor, () => actor.send({ type: 'stop' }));
  expect(actor.stop()).toBe(actor);
  expect([exit.mock.calls.length, actor.getSnapshot().status]).toEqual([1, 'done']);
});

test('a stand-in is the actor in all but its snapshot', () => {
  const child = createMachine({ initial: 'a', states: { a: { on: { go: 'b' } }, b: {} } });
  const root = createActor(createMachine({ invoke: { id: 'child', src: child } })).start();
  const actor = root.getSnapshot().children.child;
  const standIn = withSnapshot(actor, () => 'masked');
  standIn.send({ type: 'go' });
  expect([standIn.getSnapshot(), actor.getSnapshot().value, standIn.sessionId]).toEqual([
    'masked',
    'b',
    actor.sessionId,
  ]);
  expect(standIn.logic).toBe(child);
  expect(parentOf(standIn)).toBe(root);
});

test('a restored state has no timer until one is set, and leaving the state cancels that', () => {
  const machine = createMachine({
    initial: 'waiting',
    states: { waiting: { after: { 100: 'late' }, on: { again: { target: 'waiting', reenter: true } } }, late: {} },
  });
  const clock = new SimulatedClock();
  const snapshot = { status: 'active', value: 'waiting', context: {}, historyValue: {}, children: {} };
  const actor = createActor(machine, { snapshot, clock }).start();
  clock.increment(1000);
  expect(actor.getSnapshot().value).toBe('waiting');

  const timer = { type: machine.states.waiting.after[0].eventType };
  setTimer(actor, timer, 50);
  actor.send({ type: 'again' });
  clock.increment(60);
  expect(actor.getSnapshot().value).toBe('waiting');
  setTimer(actor, timer, 10);
  clock.increment(10);
  expect(actor.getSnapshot().value).toBe('late');
});

test('built-in guards show their kind and their operands', () => {
  const makers = [and, or, (guards) => not(guards[0])];
  const kinds = makers.map((make) => makers.map((other) => isMadeLike(make(['a']), other(['b']))));
  expect(kinds).toEqual([
    [true, false, false],
    [false, true, false],
    [false, false, true],
  ]);
  expect([and(['a', 'b']).guards, not('a').guards, stateIn('open').stateValue]).toEqual([['a', 'b'], ['a'], 'open']);
});

test('of a child that is ignored, its parent hears only the end', () => {
  const heard = [];
  const child = (type) =>
    createMachine({
      initial: 'on',
      states: { on: { on: { speak: { actions: sendParent({ type }) }, end: 'off' } }, off: { type: 'final' } },
    });
  const invoke = ['ignored', 'heeded'].map((id) => ({ id, src: child(id) }));
  const root = createActor(createMachine({ invoke, on: { '*': { actions: ({ event }) => heard.push(event.type) } } }));
  ignoreEvents(root, ({ id }) => id === 'ignored');
  const { ignored, heeded } = root.start().getSnapshot().children;
  for (const actor of [ignored, heeded]) actor.send({ type: 'speak' });
  root.send({ type: 'direct' });
  ignored.send({ type: 'end' });
  expect(heard).toEqual(['heeded', 'direct', 'xstate.done.actor.ignored']);
});

test('promise logic can be told from all other kinds', () => {
  const kinds = [fromPromise(never), fromCallback(() => {}), fromObservable(never), createMachine({})];
  expect(kinds.map(isPromiseLogic)).toEqual([true, false, false, false]);
});

test('an event passes by the regions that are hidden from it, and the next does not', () => {
  const region = { initial: 'a', states: { a: { on: { go: 'b' } }, b: { on: { go: 'c' } }, c: {} } };
  const machine = createMachine({ type: 'parallel', states: { left: region, right: region } });
  const actor = createActor(machine).start();
  const event = { type: 'go' };
  hideRegions(machine, event, [machine.states.right]);
  actor.send(event);
  expect(actor.getSnapshot().value).toEqual({ left: 'b', right: 'a' });
  actor.send({ type: 'go' });
  expect(actor.getSnapshot().value).toEqual({ left: 'c', right: 'b' });
});
