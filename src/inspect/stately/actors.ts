import type { AnyActorRef, AnyMachineSnapshot, AnyStateMachine, InspectionEvent, Snapshot } from 'xstate';
import { plainCopy, sanitize, secretsIn, shield } from '../../core/runtime/inspection.js';
import type { Runtime } from '../../core/runtime/runtime.js';
import { parentField, parentOf } from '../../core/xstate-internals.js';
import { definitionOf } from './definition.js';
import type { Redactor } from './redact.js';

type SnapshotEvent = Extract<InspectionEvent, { type: '@xstate.snapshot' }>;

const machineOf = (actor: AnyActorRef): AnyStateMachine | undefined => actor.getSnapshot().machine;

function nameOf(actor: AnyActorRef, runtime: Runtime) {
  const { id, sessionId, src } = actor;
  const ticket = runtime.tickets.live.find(({ ref }) => ref.sessionId === sessionId);
  // In a crowd, the root gives its children bare numbers.
  if (ticket) return /^\d+$/.test(id) ? `${ticket.name} ${id}` : id;
  if (id === sessionId) return typeof src === 'string' ? src : (machineOf(actor)?.config.id ?? 'actor');
  // An invoke with no id of its own is called `0.checkout.paying`.
  return id.replace(/^\d+\./, '');
}

/** A snapshot without its links to the machine and to live actors, which a serialiser would follow. */
function detach(snapshot: Snapshot<unknown>) {
  const { status, value, context, input, output, error, tags, children } = snapshot as AnyMachineSnapshot & {
    input?: unknown;
  };
  const ofMachine = children && {
    value,
    tags: [...tags],
    children: Object.fromEntries(Object.keys(children).map((id) => [id, { id }])),
  };
  return { status, context, input, output, error, ...ofMachine } as Snapshot<unknown>;
}

/**
 * Passes on what the Stately inspector draws, and introduces each actor before its first event. XState's own
 * introduction will not do: it skips actors that already live, and comes before a new one has a name or a snapshot.
 */
export function watchActors(runtime: Runtime, redactor: Redactor, send: (event: InspectionEvent) => void) {
  const rootId = runtime.root.sessionId;
  const introduced = new WeakSet<AnyActorRef>();

  const copyData = (data: unknown) => redactor.hide(plainCopy(data, secretsIn(runtime.secrets)));
  const presentOf = (actorRef: AnyActorRef): SnapshotEvent => ({
    type: '@xstate.snapshot',
    rootId,
    actorRef,
    event: { type: 'xstate.init' },
    snapshot: actorRef.getSnapshot(),
  });

  function introduce(actor: AnyActorRef | undefined) {
    if (!actor || introduced.has(actor)) return;
    introduced.add(actor);
    introduce(parentOf(actor));
    // Taken now: the inspector asks for it when the browser is idle, by when the actor has moved on.
    const snapshot = detach((sanitize(presentOf(actor), secretsIn(runtime.secrets)) as SnapshotEvent).snapshot);
    const machine = machineOf(actor);
    const standIn = {
      id: nameOf(actor, runtime),
      sessionId: actor.sessionId,
      ...parentField(actor),
      logic: machine && { config: definitionOf(machine.config, copyData) },
      getSnapshot: () => snapshot,
      send: actor.send,
    };
    send({ type: '@xstate.actor', rootId, actorRef: standIn });
  }

  const observe = shield(runtime, (event) => {
    if (event.type !== '@xstate.event' && event.type !== '@xstate.snapshot') return;
    redactor.learn(event);
    introduce(event.actorRef as AnyActorRef);
    send('snapshot' in event ? { ...event, snapshot: detach(event.snapshot) } : event);
  });

  function catchUp(actor: AnyActorRef) {
    observe(presentOf(actor));
    for (const child of Object.values<AnyActorRef | undefined>(actor.getSnapshot().children ?? {})) {
      if (child?.getSnapshot().status === 'active') catchUp(child);
    }
  }

  catchUp(runtime.root);
  return runtime.root.system.inspect(observe).unsubscribe;
}
