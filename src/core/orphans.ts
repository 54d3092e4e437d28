import type { AnyActorRef } from 'xstate';

/** A machine whose own action throws leaves its children running: their modals would stay, and their tasks go on. */
export function stopOrphans(machine: AnyActorRef) {
  for (const child of Object.values<AnyActorRef | undefined>(machine.getSnapshot().children ?? {})) {
    if (child?.getSnapshot().status === 'active') child.send({ type: 'xstate.stop' });
  }
}
