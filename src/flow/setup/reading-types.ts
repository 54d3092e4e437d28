import type { At } from './path-types.js';

/**
 * Only there for the compiler to read the routes by. It has to type their functions' arguments, so it cannot wait
 * for those functions: each part here picks one fact out of the routes while their functions are still blanks.
 */
export type Reading<TNames, TListed extends PropertyKey, TNext, TDetours, TChoices, TSkips, TSlots> = {
  // Branches whose `when` is a blank are only read if they are a tuple, which the `[]` asks for.
  [TName in keyof TNext]: { next?: TNext[TName] | readonly [] | readonly { to: TNext[TName] }[] };
} & { [TName in keyof TDetours]: { onError?: TDetours[TName]; onDismiss?: TDetours[TName] } } & {
  [TName in keyof TChoices]: { props?: { choices: TChoices[TName] } | (() => { choices: TChoices[TName] }) };
} & { [TName in keyof TSkips]: Skip<TSkips[TName]> } & {
  [TName in TNames & string]?: Skip<TSlots[At<SlotsOf<TNames>, TName> & keyof TSlots]>;
} & Record<TListed, unknown>;

/** A blank has no type to infer, but like any function it has a `length`. So `T` is a number if there is a `skip`. */
interface Skip<T> {
  skip?: { length: T };
}

/**
 * The compiler infers no map, such as `TSkips`, from routes that hold nothing but blanks. It still fills single type
 * arguments, so the steps are dealt out to eight of those. Where two share a slot, both count as having a `skip`.
 */
type SlotsOf<TNames, TTurns = [0, 1, 2, 3, 4, 5, 6, 7], TDealt = unknown> = [TNames] extends [never]
  ? TDealt
  : TTurns extends [infer TSlot, ...infer TRest]
    ? SlotsOf<Exclude<TNames, OneOf<TNames>>, [...TRest, TSlot], TDealt & Record<OneOf<TNames> & string, TSlot>>
    : never;

/** Any one member of a union: of overloads, the compiler infers from the last. */
type OneOf<TUnion> = (TUnion extends unknown ? (overload: () => TUnion) => void : never) extends (
  overloads: infer TOverloads,
) => void
  ? TOverloads extends () => infer TLast
    ? TLast
    : never
  : never;

/** The steps that have a `skip`. */
export type MayBeSkipped<TNames, TSkips, TName, TSlots> = TName extends unknown
  ? [unknown extends TSkips ? At<TSlots, At<SlotsOf<TNames>, TName>> : At<TSkips, TName>] extends [number]
    ? TName
    : never
  : never;
