import type { AnyActorLogic } from 'xstate';
import { checkOptions } from '../../core/contract/check-options.js';
import type { Content } from '../../core/contract/content.js';
import { toDefinition } from '../../core/contract/definition.js';
import { describe, fault, isObject, warn } from '../../core/contract/errors.js';
import type { Branch, Plan, Step } from '../path/plan.js';
import { fromModal } from '../run/from-modal.js';
import { isLogic } from '../steps/invoked.js';
import { contentOf } from '../steps/kinds.js';

const FLOW_KEYS = ['id', 'order', 'initial', 'routes', 'output', 'layout', 'options'];
const ROUTE_KEYS = ['props', 'options', 'title', 'skip', 'next', 'onError', 'onDismiss', 'back', 'fresh'];

export function checkSteps(steps: unknown): Map<string, AnyActorLogic> {
  if (!isObject(steps)) throw fault('setupFlow() needs `steps`: setupFlow({ steps: { plan: PickPlan } }).');
  return new Map(Object.entries(steps).map(([name, step]) => [name, toLogic(name, step)]));
}

function toLogic(name: string, step: unknown): AnyActorLogic {
  // XState reads these characters in a target or an event as syntax.
  if (name === 'end' || /^$|[.#*\\]/.test(name)) {
    throw fault(`a step cannot be named "${name}". Choose another name than "end", without . # * or \\.`);
  }
  if (isLogic(step)) return step;
  if (step?.constructor?.name === 'AsyncFunction') {
    throw fault(`step "${name}" is an async function. Wrap it: defineTask(${name}).`);
  }
  try {
    return fromModal(toDefinition(step) as unknown as Content);
  } catch (cause) {
    throw fault(`step "${name}" is ${describe(step)}. Pass a component, a definition, a task or a flow.`, { cause });
  }
}

/** Says at creation what the compiler would have said. */
export function checkPlan(logics: Map<string, AnyActorLogic>, given: unknown): Plan {
  const config = isObject(given) ? given : {};
  const { id, output, layout, options } = config;
  const { order = [], routes = config.order && {} } = config;
  if (typeof id !== 'string' || !/^[^.]+$/.test(id) || !isObject(routes)) {
    throw fault('createFlow() needs an `id` without dots, and either an `order` or an `initial` step and `routes`.');
  }
  const wrong = (message: string) => fault(`in flow "${id}", ${message}`);
  const names = [...logics.keys()];
  const expectStep = (place: string, value: unknown, allowed = [...names, 'end']) => {
    if (allowed.includes(value as string)) return;
    throw wrong(`${place} is ${describe(value)}, which is no step. Use one of: ${allowed.join(', ')}.`);
  };
  const expectFunction = (place: string, value: unknown) => {
    if (value !== undefined && typeof value !== 'function')
      throw wrong(`${place} is ${describe(value)}. Pass a function.`);
  };
  function explained(place: string, check: () => void) {
    try {
      check();
    } catch (cause) {
      throw wrong(`check ${place}: ${(cause as Error).message.replace(fault('').message, '')}`);
    }
  }
  function toBranches(place: string, owner: string, value: unknown, allowed?: string[]) {
    const branches = (Array.isArray(value) && value.length > 0 ? value : [{ to: value }]) as Branch[];
    for (const branch of branches) {
      expectStep(place, branch?.to, allowed);
      expectFunction(`a \`when\` of ${owner}`, branch.when);
    }
    return branches;
  }

  if (!Array.isArray(order)) throw wrong(`\`order\` is ${describe(order)}. Pass an array of step names.`);
  for (const [index, name] of order.entries()) {
    expectStep('an item of `order`', name, names);
    if (order.indexOf(name) < index) throw wrong(`\`order\` has "${name}" twice. Make a loop with a route's \`next\`.`);
  }

  function toStep([name, logic]: [string, AnyActorLogic]): [string, Step] {
    const place = (order as string[]).indexOf(name);
    const route = Object.hasOwn(routes as object, name) ? (routes as Record<string, unknown>)[name] : place >= 0 && {};
    if (!isObject(route)) {
      throw wrong(`step "${name}" has no route. Add it to \`order\`, or \`${name}: { next: … }\` to \`routes\`.`);
    }
    const stray = Object.keys(route).find((key) => !ROUTE_KEYS.includes(key));
    if (stray) throw wrong(`route "${name}" has \`${stray}\`. Use only: ${ROUTE_KEYS.join(', ')}.`);

    const usual = place < 0 ? undefined : ((order as string[])[place + 1] ?? 'end');
    const next = toBranches(`\`next\` of "${name}"`, `"${name}"`, route.next ?? usual);
    for (const key of ['onError', 'onDismiss']) {
      if (route[key] !== undefined) expectStep(`\`${key}\` of "${name}"`, route[key]);
    }
    expectFunction(`\`skip\` of "${name}"`, route.skip);
    if (!['undefined', 'string', 'function'].includes(typeof route.title)) {
      throw wrong(`\`title\` of "${name}" is ${describe(route.title)}. Pass text, or a function that gives it.`);
    }

    const content = contentOf(logic);
    if (!content && route.options) throw wrong(`"${name}" is no modal, so it takes no \`options\`. Remove them.`);
    explained(`the route of "${name}"`, () => {
      if (isObject(content) && typeof route.props !== 'function') toDefinition(content).prepare(route.props);
      if (typeof route.options !== 'function') checkOptions(route.options);
    });
    return [name, { ...route, name, logic, next }];
  }

  // A throw would break programs that have lived with a stray key.
  const stray = Object.keys(config).find((key) => !FLOW_KEYS.includes(key));
  if (stray) warn(config, `in flow "${id}", \`${stray}\` is ignored. createFlow() takes: ${FLOW_KEYS.join(', ')}.`);
  const initial = toBranches('`initial`', '`initial`', config.initial ?? order[0], names);
  expectFunction('`output`', output);
  explained('createFlow()', () => checkOptions({ layout, options }));
  for (const name of Object.keys(routes)) expectStep('a key of `routes`', name, names);
  return { id, initial, steps: new Map([...logics].map(toStep)), output, layout, options } as Plan;
}
