import type { StatelyActorEvent, StatelyInspectionEvent } from '@statelyai/inspect';

/**
 * The latest messages, for an inspector page that is still loading or has been reloaded. Stately's own buffer drops
 * the oldest, and those hold the definitions. This one folds them into one introduction for each actor still alive.
 */
export class Backlog {
  private readonly elders = new Map<string | undefined, StatelyActorEvent>();
  private readonly latest: StatelyInspectionEvent[] = [];

  constructor(private readonly most: number) {}

  get messages() {
    return [...this.elders.values(), ...this.latest];
  }

  add(message: StatelyInspectionEvent) {
    this.latest.push(message);
    if (this.latest.length > this.most) this.fold(this.latest.shift() as StatelyInspectionEvent);
  }

  private fold(message: StatelyInspectionEvent) {
    const { sessionId } = message;
    const elder = this.elders.get(sessionId);
    if (message.type === '@xstate.actor') {
      this.elders.set(sessionId, message);
    } else if (message.type === '@xstate.event') {
      // A machine that throws sends no last snapshot.
      if (message.event.type.startsWith('xstate.error.actor.')) this.elders.delete(message.sourceId);
    } else if (elder && message.snapshot.status === 'active') {
      this.elders.set(sessionId, { ...elder, snapshot: message.snapshot });
    } else {
      this.elders.delete(sessionId);
    }
  }
}
