// What saved flows lean on in XState. test/suites/lowest-xstate runs it on the oldest that we allow.
import { expect, test, vi } from 'vitest';
import { createActor, createMachine, fromPromise, raise, SimulatedClock } from 'xstate';
import { discard, holdStart, logicOf, sourceOf, timersOf } from '../../../src/core/xstate-internals';

function holding(work) {
  const held = [];
  const logic = fromPromise(work);
  const machine = createMachine(
    {
      initial: 'working',
      states: { working: { invoke: { src: 'task', onDone: 'done', onError: 'failed' } }, done: {}, failed: {} },
    },
    { actors: { task: logic } },
  );
  function inspect({ type, actorRef }) {
    if (type === '@xstate.actor' && logicOf(actorRef) === logic) {
      holdStart(actorRef, (ends) => held.push({ ...ends, src: sourceOf(actorRef) }));
    }
  }
  return { root: createActor(machine, { inspect }).start(), held };
}

test('a child is announced with its logic before it starts, and can be held until later', async () => {
  const work = vi.fn(async () => {});
  const { root, held } = holding(work);
  expect([held.map(({ src }) => src), work.mock.calls]).toEqual([['task'], []]);
  held[0].start();
  await expect.poll(() => root.getSnapshot().value).toBe('done');
});

test('a held child can fail without running', async () => {
  const work = vi.fn(async () => {});
  const { root, held } = holding(work);
  held[0].fail(new Error('No'));
  await expect.poll(() => root.getSnapshot().value).toBe('failed');
  expect(work).not.toHaveBeenCalled();
});

test("an actor's delayed events can be read until they are sent", () => {
  const clock = new SimulatedClock();
  const machine = createMachine({ entry: raise({ type: 'go' }, { delay: 5, id: 'soon' }) });
  const root = createActor(machine, { clock }).start();
  expect(timersOf(root)).toMatchObject([{ event: { type: 'go' }, delay: 5, id: 'soon' }]);
  clock.increment(5);
  expect(timersOf(root)).toEqual([]);
});

test('a child that was made by hand and never started gives its systemId up', () => {
  const parent = createActor(createMachine({}));
  const child = createActor(createMachine({}), { parent, systemId: 'taken' });
  expect(parent.system.get('taken')).toBe(child);
  discard(child);
  expect(parent.system.get('taken')).toBe(undefined);
});
