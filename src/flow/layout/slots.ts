import type { AnyActorRef } from 'xstate';
import { type Commands, createCommands } from '../../core/runtime/commands.js';
import type { Runtime } from '../../core/runtime/runtime.js';
import type { Showing } from '../steps/showing.js';

/** Where a step's content stays mounted from one visit to the next. Each visit is a new modal, and takes it over. */
export interface Slot {
  readonly key: string;
  showing: Showing;
  /** Changes when the step comes on screen anew, which a return to the step that stayed there is not. */
  arrival: string;
  /** They reach the latest visit, so content may hold on to them. */
  readonly commands: Commands;
}

const nameOf = ({ places }: Showing) => JSON.stringify(places.map(({ name }) => name));

/** A later round of a loop goes on from the one before, but Back to an earlier one must not show a later one's text. */
function continues({ places: before }: Showing, { places }: Showing, isRetry: boolean) {
  const isAnew = (child: AnyActorRef, level: number) => !isRetry && child !== before[level]?.child;
  if (places.some(({ fresh, child }, level) => fresh && isAnew(child, level))) return false;
  return (places.map(({ round }, level) => round - (before[level]?.round ?? 0)).findLast(Boolean) ?? 0) >= 0;
}

function createSlot(runtime: Runtime, showing: Showing) {
  const { entry } = showing;
  const commands = Object.keys(createCommands(runtime, entry)).map((name) => [
    name,
    (argument: never) => createCommands(runtime, slot.showing.entry)[name as keyof Commands](argument),
  ]);
  const slot: Slot = { key: entry.id, arrival: entry.id, showing, commands: Object.fromEntries(commands) };
  return slot;
}

/** Gives a step its slot, and gives all slots. `onScreen` are those that the dialog shows until then. */
export function seat(runtime: Runtime, slots: Slot[], onScreen: Slot[], showing: Showing) {
  const old = slots.find((slot) => nameOf(slot.showing) === nameOf(showing));
  const isRetry = Boolean(old && showing.entry.step?.failure && onScreen.includes(old));
  if (
    !old ||
    old.showing.entry.definition.component !== showing.entry.definition.component ||
    !continues(old.showing, showing, isRetry)
  ) {
    return [...slots.filter((slot) => slot !== old), createSlot(runtime, showing)];
  }
  old.showing = showing;
  if (!isRetry) old.arrival = showing.entry.id;
  return slots;
}
