import type { AnyStateNode } from 'xstate';

/** Words that Mermaid's grammar takes for its own, in any case. `direction` it finds even inside another word. */
const KEYWORD =
  /^(accDescr|accTitle|as|class|classDef|click|default|hide|href|note|root|scale|state|stateDiagram|style)$|direction/i;

const MEANINGFUL = [
  // To the grammar, or to HTML, KaTeX or Markdown, which all get a turn at a label.
  /["#$%&*:;<>@\\_`{|}~]|[^\S ]/,
  // Markdown's lists, rules and links, and Mermaid's `[[fork]]`.
  /(?<=^\d*)[-+.)=]|(?<=\])[([]|(?<=\[)\[|(?<=www)\./,
  // Spaces that would be trimmed.
  /^ | $/,
  /d(?=irection)/,
];
const ESCAPED = new RegExp(MEANINGFUL.map(({ source }) => source).join('|'), 'gi');

/** Mermaid marks entities with `ﬂ°` and `¶ß` up to its last step, so only an unseen joiner keeps those as text. */
const WITHIN_MARK = /(?<=ﬂ)(?=°)|(?<=¶)(?=ß)/g;

const escapeLine = (line: string) =>
  (line || ' ').replace(WITHIN_MARK, '\u2060').replace(ESCAPED, (character) => `#${character.charCodeAt(0)};`);

/** Lines of plain text, as a label that shows exactly them. */
export const label = (...lines: string[]) => lines.map(escapeLine).join('<br>');

/** A state goes by its own name where Mermaid allows that and no other state has it, and otherwise by a number. */
export function idsFor(nodes: AnyStateNode[]) {
  // Mermaid makes ids of its own with `_`, and its layout keeps ids as the keys of plain objects.
  const isUsable = (key: string) => /^[a-z][a-z\d]*$/i.test(key) && !KEYWORD.test(key) && !(key in {});
  const isUnique = (key: string) => nodes.filter((node) => node.key === key).length === 1;
  const ids = new Map(nodes.map((node, n) => [node, isUsable(node.key) && isUnique(node.key) ? node.key : `s_${n}`]));
  return (node: AnyStateNode) => ids.get(node) as string;
}
