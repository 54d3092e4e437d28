import { observe } from './listen.js';

/** For each attribute, the elements that should have it. */
export type Marks = Record<string, Iterable<Element>>;

/** For each attribute, the elements that were given it, and what they had before. */
const given: Record<string, Map<Element, string | null>> = {};
let disconnect: (() => void) | undefined;

/**
 * Gives elements these attributes, and takes back all that are no longer asked for. The page is restyled in this way
 * and never inline: other kits save and restore inline styles, and would bring ours back after we had left.
 */
export function setMarks(marks: Marks) {
  disconnect?.();
  for (const name in { ...given, ...marks }) {
    const value = name === 'aria-hidden' ? 'true' : '';
    const nodes = new Set(marks[name]);
    const before = given[name] ?? new Map();
    given[name] = before;
    for (const [node, own] of before) {
      if (nodes.has(node)) continue;
      before.delete(node);
      if (node.getAttribute(name) !== value) continue;
      if (own === null) node.removeAttribute(name);
      else node.setAttribute(name, own);
    }
    for (const node of nodes) {
      const own = node.getAttribute(name);
      if (own !== value || !before.has(node)) before.set(node, own);
      if (own !== value) node.setAttribute(name, value);
    }
  }
  // Another kit may free what we hold too, as Radix and React Aria do when their dialog closes beneath a layer.
  const held = [...(marks['aria-hidden'] ?? []), ...(marks.inert ?? [])];
  disconnect = observe(held, { attributeFilter: ['aria-hidden', 'inert'] }, () => setMarks(marks));
}
