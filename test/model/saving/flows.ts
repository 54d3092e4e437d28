import fc from 'fast-check';
import { setupFlow } from 'modal-machine/core';
import { createMachine } from 'xstate';
import { taskNamed } from './page';

const rarely = fc.integer({ min: 0, max: 6 }).map((n) => n === 6);
const oneOf = (weights) =>
  fc.constantFrom(...Object.entries(weights).flatMap(([name, weight]) => Array(weight).fill(name)));

const stepsAt = (depth) =>
  fc.array(
    fc.record({
      kind: oneOf({ modal: 5, secret: 2, task: 3, nested: depth < 2 ? 2 : 0 }),
      isWall: rarely,
      isRepeatable: fc.boolean(),
      /** Picks where a branch or `onError` leads. */
      pick: fc.option(fc.nat(11), { freq: 3 }),
      ...(depth < 2 && { steps: stepsAt(depth + 1) }),
    }),
    { minLength: depth === 0 ? 3 : 1, maxLength: depth === 0 ? 7 : 3 },
  );

export const charts = fc.record({ steps: stepsAt(0), layout: fc.boolean(), isWrapped: rarely });

export const commandsOf = (weights) =>
  fc.array(
    fc.record({
      do: oneOf(weights),
      kind: oneOf({ plain: 4, rich: 2, unstorable: 1, copy: 1 }),
      turns: fc.integer({ min: 0, max: 3 }).map((n) => n === 3),
      pick: fc.nat(11),
    }),
    { maxLength: 30, size: 'max' },
  );

/** Gives every step by its name, such as `s2` or `s2_0`. */
export function indexOf(steps, prefix = 's') {
  return Object.fromEntries(
    steps.flatMap((step, index) => {
      const name = `${prefix}${index}`;
      return [[name, step], ...(step.kind === 'nested' ? Object.entries(indexOf(step.steps, `${name}_`)) : [])];
    }),
  );
}

export const isModal = ({ kind }) => kind === 'modal' || kind === 'secret';

const Content = () => null;

/** Only a modal branches, and only to a modal does an error lead. So no loop turns without the user. */
function flowOf(steps, prefix, layout) {
  const order = steps.map((_, index) => `${prefix}${index}`);
  const modals = order.filter((_, index) => isModal(steps[index]));
  const logicOf = ({ kind, steps }, name) =>
    kind === 'nested' ? flowOf(steps, `${name}_`) : kind === 'task' ? taskNamed(name) : Content;

  function routeOf(step, name, index) {
    const { kind, isWall, pick } = step;
    const route = { back: !isWall, ...(kind === 'secret' && { options: { secret: true } }) };
    if (kind === 'task' && pick !== null) return { ...route, onError: modals[pick % modals.length] };
    if (!isModal(step)) return route;
    const branch = { when: ({ answer }) => answer?.turns, to: order[pick % order.length] };
    return { ...route, props: { name }, next: [...(pick === null ? [] : [branch]), { to: order[index + 1] ?? 'end' }] };
  }
  const byName = (make) => Object.fromEntries(order.map((name, index) => [name, make(steps[index], name, index)]));
  return setupFlow({ steps: byName(logicOf) }).createFlow({ id: prefix, order, layout, routes: byName(routeOf) });
}

export function build({ steps, layout, isWrapped }) {
  const flow = flowOf(steps, 's', layout);
  if (!isWrapped) return flow;
  const states = { running: { invoke: { id: 'flow', src: flow, onDone: 'done' } }, done: { type: 'final' } };
  return createMachine({ id: 'wrapper', initial: 'running', states });
}
