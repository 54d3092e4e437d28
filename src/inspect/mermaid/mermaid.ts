import type { AnyStateMachine, AnyStateNode, StateValue } from 'xstate';
import { describe, fault, isObject } from '../../core/contract/errors.js';
import { activitiesOf, childrenOf, descendantsOf, isInside, movesOf, siblingsAround } from './chart.js';
import { asFlow, isDecision } from './flow.js';
import { idsFor, label } from './mermaid-syntax.js';

export interface MermaidOptions {
  /** The state to light up: a snapshot, or its `value`. @default none */
  active?: StateValue | { value: StateValue; matches(value: never): boolean };
  /** Top to bottom, or left to right. @default 'TB' */
  direction?: 'TB' | 'LR';
  /** Also names each transition's actions, and what each state runs on entry and exit, and invokes. @default false */
  actions?: boolean;
  /** Only states and arrows, and no arrow through the side of a box: it joins the boxes. @default false */
  brief?: boolean;
  /** Events whose transitions are left out, such as `['modal.back']`. @default [] */
  omit?: readonly string[];
}

/** Both set their text colour or leave their fill alone, and so hold in Mermaid's light and dark themes. */
const ACTIVE_STYLE = 'fill:#fde68a,stroke:#d97706,stroke-width:2px,color:#1c1917';
const ANY_STYLE = 'stroke-dasharray:4 3';

const indent = (lines: string[]) => lines.map((line) => `  ${line}`);

const isBox = (node: AnyStateNode) => childrenOf(node).length > 0;

/** Draws a machine as the source of a Mermaid state diagram. */
export function toMermaid(machine: AnyStateMachine, options: MermaidOptions = {}): string {
  if (!isObject(machine) || !isObject(machine.root)) {
    throw fault(`toMermaid() was given ${describe(machine)}. Pass the result of createMachine() or createFlow().`);
  }
  const { active, direction = 'TB', actions = false, brief = false, omit = [] } = options;
  if (!Array.isArray(omit)) throw fault(`\`omit\` is ${describe(omit)}. Pass event types, such as ["modal.back"].`);
  if (direction !== 'TB' && direction !== 'LR') {
    throw fault(`\`direction\` is ${describe(direction)}. Pass "TB" or "LR".`);
  }

  const { root } = machine;
  // The machine needs a shape of its own only to hold regions, or when it has no states.
  const isFramed = root.type !== 'compound';
  const nodes = [...(isFramed ? [root] : []), ...descendantsOf(root)];
  const idOf = idsFor(nodes);
  const anyIn = (box: AnyStateNode) => (box === root ? 'any_state' : `any_in_${idOf(box)}`);
  const anyStates: string[] = [];
  /** Labels by arrow. Transitions between the same two states share one: Mermaid draws only one loop on a state. */
  const arrows = new Map<string, string[]>();

  function addArrow(from: string, to: string, text: string) {
    const arrow = `${from} --> ${to}`;
    const texts = arrows.get(arrow) ?? [];
    arrows.set(arrow, !text || (brief && texts.includes(text)) ? texts : [...texts, text]);
  }

  /** Notes a state's arrows, and gives the lines to write within it. */
  function collect(node: AnyStateNode) {
    const lines = actions && !brief ? activitiesOf(node) : [];
    let leadsInward = false;
    for (const { event, label: text, trigger = '', targets } of asFlow(node, movesOf(node, actions, brief))) {
      if (omit.includes(event)) continue;
      if (targets.length === 0 && !brief) lines.push(text);
      for (const target of targets.map((target) => landing(node, target))) {
        const isInward = isInside(target, node);
        const [from, to] = brief && !isInward ? siblingsAround(node, target) : [node, target];
        leadsInward ||= isInward;
        addArrow(isInward ? anyIn(node) : idOf(from), idOf(to), from === node ? text : trigger);
      }
    }
    return { lines, leadsInward };
  }

  function declare(id: string, name: string, lines: string[] = []) {
    const title = id === name && lines.length === 0 ? id : `state "${label(name)}" as ${id}`;
    return lines.length > 0 ? [title, `${id} : ${label(...lines)}`] : [title];
  }

  /** Mermaid gives a box neither text nor arrows into itself, so an "any state" within it stands for it. */
  function contentsOf(box: AnyStateNode) {
    const { lines, leadsInward } = collect(box);
    const any = leadsInward || lines.length > 0 ? [declare(anyIn(box), 'any state', lines)] : [];
    if (any.length > 0) anyStates.push(anyIn(box));
    const parts = [...childrenOf(box).map(draw), ...any];
    if (box.type === 'parallel') return parts.flatMap((part, index) => (index > 0 ? ['--', ...part] : part));

    const finals = childrenOf(box).filter(({ type }) => type === 'final');
    return [
      ...box.initial.target.map((first) => `[*] --> ${idOf(first)}`),
      ...parts.flat(),
      ...finals.map((last) => `${idOf(last)} --> [*]`),
    ];
  }

  function draw(node: AnyStateNode): string[] {
    const id = idOf(node);
    if (isBox(node)) return [`state "${label(node.key)}" as ${id} {`, ...indent(contentsOf(node)), '}'];
    const { lines } = collect(node);
    if (isDecision(node)) return [];
    const kind = node.history === 'deep' ? 'deep history' : 'history';
    return declare(id, node.type === 'history' ? `${node.key} (${kind})` : node.key, lines);
  }

  const states = isFramed ? draw(root) : contentsOf(root);
  const lit = active === undefined ? [] : activeStates(root, isSnapshot(active) ? active.value : active);
  const body = [
    ...(direction === 'TB' ? [] : [`direction ${direction}`]),
    // Ahead of the first arrow to them, which would make them plain states.
    ...nodes.filter(isDecision).map((node) => `state ${idOf(node)} <<choice>>`),
    ...states,
    // Outside every box: an arrow written within one moves both its ends there.
    ...[...arrows].map(([arrow, texts]) => (texts.length > 0 ? `${arrow} : ${label(...texts)}` : arrow)),
    ...styled('any', ANY_STYLE, anyStates),
    ...styled('active', ACTIVE_STYLE, lit.filter((node) => nodes.includes(node)).map(idOf)),
  ];
  return ['stateDiagram-v2', ...indent(body), ''].join('\n');
}

const styled = (name: string, style: string, ids: string[]) =>
  ids.length > 0 ? [`classDef ${name} ${style}`, `class ${ids.join(',')} ${name}`] : [];

/** Mermaid cannot point at a box from within it. Such an arrow goes to where the box starts. */
function landing(source: AnyStateNode, target: AnyStateNode): AnyStateNode {
  const holdsSource = (node: AnyStateNode) => node === source || isInside(source, node);
  if (!isBox(target) || !holdsSource(target)) return target;
  const children = childrenOf(target);
  const start = target.type === 'parallel' ? (children.find(holdsSource) ?? children[0]) : target.initial.target[0];
  return landing(source, start as AnyStateNode);
}

const isSnapshot = (active: unknown): active is { value: StateValue } =>
  isObject(active) && 'value' in active && typeof active.matches === 'function';

/** The innermost states that a value names. */
function activeStates(node: AnyStateNode, value: unknown): AnyStateNode[] {
  const named = isObject(value) ? Object.entries(value) : [[value, {}] as const];
  if (named.length === 0) return [node];
  return named.flatMap(([key, inner]) => {
    const child = childrenOf(node).find((state) => state.key === key);
    if (child) return activeStates(child, inner);
    const known = Object.keys(node.states).join(', ');
    throw fault(`\`active\` names ${describe(key)}, which is no state of "${node.id}". Use one of: ${known}.`);
  });
}
