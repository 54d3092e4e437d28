// How a step's modal speaks to the machines above it.
import type { AnyActorRef, AnyStateNode } from 'xstate';
import type { Failure, Jump } from '../../../machines/modal-setup.js';
import type { DismissReason } from '../../../machines/outcome.js';
import type { Runtime } from '../../core/runtime/runtime.js';
import { hideRegions, parentOf } from '../../core/xstate-internals.js';
import { guideOf } from './guides.js';
import { activeNodes, invokedBy, isActive, nameOf } from './invoked.js';
import { showsModals } from './kinds.js';

/** The events that steps send to their flow. Add them to a machine's `types.events`. `step` is the sender's state. */
export type FlowEvent =
  | { type: 'modal.dismissed'; reason: DismissReason; step?: string }
  | { type: 'modal.back'; draft?: unknown; step?: string };

/** The key under which `setupFlow` slips these into a step's props. */
export const STEP_EXTRAS = /* @__PURE__ */ Symbol('step');

/** The key under which a jump carries its flow's children. Guards are not given those, and a nested flow is one. */
export const CHILDREN = /* @__PURE__ */ Symbol('children');

export interface StepExtras {
  previous: unknown;
  position: number;
  options: unknown;
  /** What sent the flow back to this step. */
  failure: Failure | undefined;
}

/** A machine above a step. */
export interface Level {
  machine: AnyActorRef;
  /** Its child on the way down to the step, and the state that invokes that. A spawned child has none. */
  child: AnyActorRef;
  node: AnyStateNode | undefined;
  name: string;
}

const nodesOf = (machine: AnyActorRef) => {
  const snapshot = machine.getSnapshot();
  return snapshot.machine ? activeNodes(snapshot.machine.root, snapshot.value) : [];
};

/** The machines above an actor, nearest first, up to but without `top`. */
export function levelsAbove(child: AnyActorRef, top: AnyActorRef | undefined): Level[] {
  const machine = parentOf(child);
  if (!machine || machine === top) return [];
  const node = nodesOf(machine).find(({ invoke }) => invoke.some(({ id }) => id === child.id));
  return [{ machine, child, node, name: node ? nameOf(node) : child.id }, ...levelsAbove(machine, top)];
}

const lineage = (node: AnyStateNode | undefined): AnyStateNode[] => (node ? [node, ...lineage(node.parent)] : []);

/** The event as one machine gets it: it names the step, and passes by parallel regions that show other steps. */
export function addressed<TEvent extends { type: string }>({ machine, node, name }: Level, given: TEvent) {
  const event = { ...given, step: name };
  const own = lineage(node);
  const regions = nodesOf(machine)
    .filter((other) => invokedBy(other).some(({ logic }) => showsModals(logic)))
    .flatMap(lineage)
    .filter((other) => other.parent?.type === 'parallel' && own.includes(other.parent) && !own.includes(other));
  if (regions.length > 0) hideRegions(machine.getSnapshot().machine, event, regions);
  return event;
}

export const isWalled = ({ machine }: Level) => Boolean(guideOf(machine)?.isWalled(machine.getSnapshot()));

export function linkTo(runtime: Runtime, levels: Level[]) {
  const active = () => levels.filter(({ machine }) => isActive(machine));

  function takes(machine: AnyActorRef, event: { type: string }) {
    try {
      return Boolean(machine.getSnapshot().can?.(event));
    } catch (error) {
      // A guard threw while it was only being asked.
      runtime.callBack(runtime.report, error);
      return false;
    }
  }

  return {
    moveOf(jump?: Jump, draft?: unknown) {
      const above = active();
      // Back is for the nearest machine that takes it, and a jump for the outermost flow that has such a step.
      const owner = jump && above.findLast(({ machine }) => guideOf(machine)?.names.includes(jump.to));
      const isAhead = owner && !guideOf(owner.machine)?.isOnPath(owner.machine.getSnapshot(), jump.to);
      const given = { type: 'modal.back', ...jump, ...(draft !== undefined && { draft }) };
      for (const level of above) {
        const event = addressed(level, jump ? { ...given, [CHILDREN]: level.machine.getSnapshot().children } : given);
        if ((!jump || level === owner) && takes(level.machine, event)) return { to: level.machine, event };
        if (!isAhead && isWalled(level)) break;
      }
      return undefined;
    },
    send(event: { type: string }) {
      const machines = active().map(({ machine }) => machine);
      (machines.find((machine) => takes(machine, event)) ?? machines[0])?.send(event);
    },
  };
}
