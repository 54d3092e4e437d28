import type { AnyActorRef } from 'xstate';
import { guideOf } from '../../steps/guides.js';
import { invokedBelow } from '../../steps/invoked.js';
import { contentOf } from '../../steps/kinds.js';
import { Packed, type Packer } from '../values/packer.js';
import { reportLosses } from './pack-trail.js';
import type { Return, SavedFlow } from './saved-flow.js';

interface Tools {
  readonly packer: Packer;
  readonly started: string[];
  reportLoss(trouble: string): void;
}

/** A checkpoint, with when it was taken. */
interface Stay {
  flow: SavedFlow;
  actors: unknown[];
  serial: number;
  /** How many tasks had started. */
  started: number;
}

/** The part of the context that a machine can go back to `origin` with. */
function partFor(origin: Stay, key: string, packed: Packed) {
  const then = origin.flow.context[key] as Packed | undefined;
  if (packed.isHole) return then;
  // The steps that added to a list will add to it again.
  const hasGrown = packed.losses.length > 0 && Array.isArray(packed.copy) && Array.isArray(then?.copy);
  return hasGrown ? new Packed(packed.copy.slice(0, then.copy.length)) : packed;
}

/**
 * A plain machine keeps no path, so this remembers where it was when each part of its context came in. While a part
 * cannot be stored, the machine is saved at that place, with the rest of today's context, as if it had gone back.
 */
export class PlainPast {
  private latest: Stay | undefined;
  private lastModal: Stay | undefined;
  private modalBefore: Stay | undefined;
  /** By value. What was there from the start has none: a new run brings it again. */
  private origins = new Map<unknown, Stay | undefined>();

  constructor(
    private readonly actor: AnyActorRef,
    private readonly tools: Tools,
    private readonly place: string,
    /** The modal before the one that it was resumed at. */
    private inherited: Return | undefined,
  ) {}

  /** Gives the place to save, and if that is an earlier one, the tasks that have run since. */
  arrive(place: Omit<SavedFlow, 'context'>, events: Packed[]): { flow: SavedFlow; tasks?: string[] } {
    const { actor, tools } = this;
    const { context, children } = actor.getSnapshot();
    const parts = Object.keys(context).map((key) => {
      return [key, tools.packer.pack(`${this.place} context.${key}`, context[key], true)] as const;
    });
    const losses = [...parts.map(([, packed]) => packed), ...events].flatMap(({ losses }) => losses);
    const originOf = (value: unknown) =>
      this.origins.has(value) ? this.origins.get(value) : (this.lastModal ?? this.latest);
    const values = [...Object.values(context), ...losses.map(({ original }) => original)];
    // A number that was there before may since have come in anew, as a secret.
    const traced = values.filter((value, index) => index >= values.length - losses.length || isBulky(value));
    this.origins = new Map(traced.map((value) => [value, originOf(value)]));

    const flow = { ...place, context: Object.fromEntries(parts) };
    this.remember({
      flow,
      actors: Object.values(children),
      serial: (this.latest?.serial ?? 0) + 1,
      started: tools.started.length,
    });

    for (const [key, packed] of parts) {
      if (packed.losses.some(({ original }) => this.origins.get(original)))
        reportLosses(packed, `context.${key}`, tools);
    }
    const [origin] = losses
      .flatMap(({ original }) => this.origins.get(original) ?? [])
      .sort((a, b) => a.serial - b.serial);
    if (!origin) return { flow: { ...flow, before: this.before() } };
    const kept = Object.fromEntries(parts.map(([key, packed]) => [key, partFor(origin, key, packed)]));
    return { flow: { ...origin.flow, context: kept }, tasks: tools.started.slice(origin.started) };
  }

  private remember(stay: Stay) {
    const below = invokedBelow(this.actor);
    const { lastModal } = this;
    if (lastModal?.actors.some((actor) => !stay.actors.includes(actor))) this.modalBefore = lastModal;
    if (below.some(({ logic }) => contentOf(logic))) this.lastModal = stay;
    this.latest = stay;
    if (!below.some(({ actor }) => guideOf(actor)?.isWalled(actor.getSnapshot()))) return;
    this.modalBefore = this.inherited = undefined;
    for (const value of this.origins.keys()) this.origins.set(value, undefined);
  }

  private before(): Return | undefined {
    const { modalBefore, inherited } = this;
    const { packer, started } = this.tools;
    if (modalBefore) return { flow: modalBefore.flow, tasks: started.slice(modalBefore.started) };
    const flow = inherited && (packer.pack(`${this.place} before`, inherited.flow) as unknown as SavedFlow);
    return flow && { flow, tasks: [...inherited.tasks, ...started] };
  }
}

/** It may yet prove too large for the storage. */
const isBulky = (value: unknown) => (typeof value === 'string' ? value.length > 1000 : Object(value) === value);
