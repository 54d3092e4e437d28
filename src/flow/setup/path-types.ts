export type At<TMap, TKey> = TKey extends keyof TMap ? TMap[TKey] : never;

type Targets<TEdges, TFrom> = Extract<At<TEdges, TFrom>, string>;

type Or<T, TFallback> = [T] extends [never] ? TFallback : T;

/** In an order that is no tuple, any step may come first, and any may follow. */
type First<TOrder extends readonly string[]> = TOrder extends readonly [infer TFirst, ...unknown[]]
  ? TFirst
  : TOrder[number];

type After<TOrder extends readonly string[], TName> = TOrder extends readonly [
  infer TFirst,
  ...infer TRest extends readonly string[],
]
  ? TFirst extends TName
    ? Or<First<TRest>, 'end'>
    : After<TRest, TName>
  : TOrder[number] | 'end';

/** A flow's edges, as far as the compiler can tell. `order` fills in what `initial` and the routes leave out. */
export interface GraphOf<TName extends string, TOrder extends readonly string[], TInitial, TNext, TDetours> {
  /** The steps that may come first. */
  initial: Or<TInitial, First<TOrder>>;
  /** By step, where its answer may lead. */
  next: { [TFrom in TName]: Or<Targets<TNext, TFrom>, After<TOrder, TFrom>> };
  /** By step, where its failure or dismissal may lead. */
  detours: TDetours;
}

/** All that can be reached from `TFrom` while `TAvoided` is never answered. */
type Reach<TGraph, TAvoided, TFrom, TSeen = never> = [TFrom] extends [never]
  ? TSeen
  : Reach<
      TGraph,
      TAvoided,
      Exclude<
        Targets<At<TGraph, 'next'>, Exclude<TFrom, TAvoided>> | Targets<At<TGraph, 'detours'>, TFrom>,
        TSeen | TFrom
      >,
      TSeen | TFrom
    >;

/** Those of `TName` that lie on every way to `TPlace`. */
export type SureAt<TGraph, TName, TPlace> = TName extends unknown
  ? TPlace extends Reach<TGraph, TName, At<TGraph, 'initial'>>
    ? never
    : TName
  : never;
