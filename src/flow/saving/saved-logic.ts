import type { AnyActorLogic, AnyActorScope, AnyEventObject, AnyMachineSnapshot, AnyStateMachine } from 'xstate';

/** A first snapshot, and what to do when its actor starts. */
export interface Beginning {
  snapshot: AnyMachineSnapshot;
  start(): void;
}

/** It gives a beginning at once, or when the storage has answered, the function that does. */
type Begin = (scope: AnyActorScope, input: unknown) => Beginning | Promise<() => Beginning>;

const LOADED = 'flow.loaded';

/** The machine, starting from its record. A spawned actor cannot be given a snapshot in any other way. */
export function savedLogic(machine: AnyStateMachine, begin: Begin): AnyActorLogic {
  let first: ReturnType<Begin>;
  let loaded: () => Beginning;
  /** Set while the record is being read, with the events that have come meanwhile. */
  let early: AnyEventObject[] | undefined;

  function transition(snapshot: AnyMachineSnapshot, event: AnyEventObject, scope: AnyActorScope) {
    if (!early) return machine.transition(snapshot, event, scope);
    if (event.type === 'xstate.stop') return { ...snapshot, status: 'stopped' };
    if (event.type !== LOADED) {
      early.push(event);
      return snapshot;
    }
    const missed = early;
    early = undefined;
    const beginning = loaded();
    scope.defer(beginning.start);
    for (const event of missed) scope.self.send(event);
    return beginning.snapshot;
  }

  return {
    config: machine.config,
    transition,
    getPersistedSnapshot: machine.getPersistedSnapshot.bind(machine),
    getInitialSnapshot(scope: AnyActorScope, input: unknown) {
      first = begin(scope, input);
      if ('snapshot' in first) return first.snapshot;
      early = [];
      // It is in none of its states yet.
      const nowhere = { status: 'active', value: {}, context: {}, children: {} };
      return { ...machine.restoreSnapshot(nowhere as never, scope), value: {}, can: () => false };
    },
    start(_: unknown, { self }: AnyActorScope) {
      if ('snapshot' in first) return first.start();
      void first.then((make) => {
        loaded = make;
        if (self.getSnapshot().status === 'active') self.send({ type: LOADED });
      });
    },
  };
}
