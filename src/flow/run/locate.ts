// Finds the manager and the run that a step or a task belongs to.
import { type AnyActorRef, createMachine } from 'xstate';
import { dismissed } from '../../../machines/outcome.js';
import type { Modals } from '../../core/contract/manager.js';
import { bindingOf } from '../../core/runtime/create-manager.js';
import { modals as defaultModals } from '../../core/runtime/create-modals.js';
import type { FlowEntry } from '../../core/runtime/entry.js';
import { runFlow } from '../../core/runtime/open.js';
import { type Runtime, runtimeOfSystem } from '../../core/runtime/runtime.js';
import { guideOf } from '../steps/guides.js';
import { leavesOf } from '../steps/kinds.js';
import { type Level, levelsAbove } from '../steps/step-link.js';
import { knownRun, Run, runOf } from './run.js';

/** The manager that each logic of `fromModal` was given. */
export const managers = /* @__PURE__ */ new WeakMap<object, Pick<Modals, 'actor'>>();

export interface Location {
  runtime: Runtime;
  /** All machines above it, nearest first. */
  levels: Level[];
  /** A step of the app's own machine is part of no run: that machine may live as long as the app. */
  run: Run | undefined;
  /** The app started the topmost machine, so the manager cannot end it. */
  isGuest: boolean;
}

/** Gives a `setupFlow` flow in the app's own machine a turn of its own, through a stand-in that the manager can end. */
function adopt(runtime: Runtime, machine: AnyActorRef) {
  const standIn = createMachine({ id: machine.getSnapshot().machine.id });
  const { entry, handle } = runFlow(runtime, {}, standIn, {});
  (entry as FlowEntry).guest = machine;
  const watch = machine.system.inspect((event) => {
    const hasEnded =
      event.type === '@xstate.snapshot' && event.actorRef === machine && event.snapshot.status !== 'active';
    if (hasEnded) runtime.end(entry, dismissed('abort'));
  });
  const fall = machine.subscribe({ error: () => runtime.end(entry, dismissed('abort')) });
  void handle.catch(runtime.report).then(() => [watch, fall].map(({ unsubscribe }) => unsubscribe()));
  return new Run(runtime, entry as FlowEntry, machine);
}

export function locate(self: AnyActorRef, given?: Pick<Modals, 'actor'>): Location {
  const home = runtimeOfSystem(self.system);
  const levels = levelsAbove(self, home?.root);
  if (home) {
    const top = levels.at(-1)?.machine;
    const ticket = home.tickets.live.find(({ ref }) => ref === top);
    const flow = ticket && (home.entries.get(ticket.id) as FlowEntry);
    return { runtime: home, levels, run: flow && runOf(home, flow, ticket.ref), isGuest: false };
  }
  const flow = levels.findLast(({ machine }) => guideOf(machine))?.machine;
  const ofFlow = leavesOf(flow?.getSnapshot().machine).flatMap((logic) => managers.get(logic) ?? []);
  const { runtime } = bindingOf(ofFlow[0] ?? given ?? defaultModals);
  return { runtime, levels, run: flow && (knownRun(flow) ?? adopt(runtime, flow)), isGuest: true };
}
