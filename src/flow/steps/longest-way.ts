/** Branches in a row double the ways. After this many nodes, only the first branch of each is followed. */
const MOST_NODES = 2000;

interface Measures<T> {
  /** The node is on the path already, so a way through it is a loop. */
  isRepeat(node: T): boolean;
  lengthOf(way: T[]): number;
}

/** The longest way from a node to the end that has no loop. Among the nodes that `onwards` gives, `undefined` is the end. */
export function longestWay<T>(start: T, onwards: (way: T[]) => (T | undefined)[], measures: Measures<T>) {
  let best = { way: [start], rank: [-1] };
  let tried = 0;

  function consider(way: T[], ends: boolean) {
    const rank = [Number(ends), -way.filter(measures.isRepeat).length, measures.lengthOf(way)];
    const lead = rank.map((value, index) => value - (best.rank[index] ?? 0)).find(Boolean) ?? 0;
    if (lead > 0) best = { way, rank };
  }

  function explore(way: T[]) {
    const nodes = [...new Set(onwards(way))].filter((node) => node === undefined || !way.includes(node));
    if (nodes.length === 0) consider(way, false);
    for (const node of ++tried > MOST_NODES ? nodes.slice(0, 1) : nodes) {
      if (node === undefined) consider(way, true);
      else explore([...way, node]);
    }
  }

  explore([start]);
  return best.way;
}
