import type { AnyActorLogic } from 'xstate';
import { checkOptions } from '../../core/contract/check-options.js';
import type { Content } from '../../core/contract/content.js';
import { toDefinition } from '../../core/contract/definition.js';
import { describe, fault, isObject } from '../../core/contract/errors.js';
import { contentOf, fromModal } from '../steps/from-modal.js';
import { isLogic } from '../steps/invoked.js';

export interface Branch {
  label?: string;
  when?: (args: object) => unknown;
  to: string;
}

/** A step with its route, checked, and with its types forgotten. */
export interface Step {
  name: string;
  logic: AnyActorLogic;
  props?: unknown;
  options?: unknown;
  next: Branch[];
  onError?: string;
  onDismiss?: string;
  back?: boolean;
  fresh?: boolean;
}

/** All that a flow's machine is built from. */
export interface Plan {
  id: string;
  initial: string;
  steps: Step[];
  output?: (args: object) => unknown;
}

const ROUTE_KEYS = ['props', 'options', 'next', 'onError', 'onDismiss', 'back', 'fresh'];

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
export function checkPlan(logics: Map<string, AnyActorLogic>, config: unknown): Plan {
  const { id, initial, routes, output } = isObject(config) ? config : ({} as Record<string, unknown>);
  if (typeof id !== 'string' || !/^[^.]+$/.test(id) || !isObject(routes)) {
    throw fault('createFlow() needs an `id` without dots, an `initial` step and `routes`.');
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

  function toStep([name, logic]: [string, AnyActorLogic]): Step {
    const route = (routes as Record<string, unknown>)[name];
    if (!isObject(route)) throw wrong(`step "${name}" has no route. Add \`${name}: { next: … }\` to \`routes\`.`);
    const stray = Object.keys(route).find((key) => !ROUTE_KEYS.includes(key));
    if (stray) throw wrong(`route "${name}" has \`${stray}\`. Use only: ${ROUTE_KEYS.join(', ')}.`);

    const next = (Array.isArray(route.next) && route.next.length > 0 ? route.next : [{ to: route.next }]) as Branch[];
    for (const branch of next) {
      expectStep(`\`next\` of "${name}"`, branch?.to);
      expectFunction(`a \`when\` of "${name}"`, branch.when);
    }
    for (const key of ['onError', 'onDismiss']) {
      if (route[key] !== undefined) expectStep(`\`${key}\` of "${name}"`, route[key]);
    }

    const content = contentOf(logic);
    if (!content && route.options) throw wrong(`"${name}" is no modal, so it takes no \`options\`. Remove them.`);
    try {
      if (isObject(content) && typeof route.props !== 'function') toDefinition(content).prepare(route.props);
      if (typeof route.options !== 'function') checkOptions(route.options);
    } catch (cause) {
      throw wrong(`check the route of "${name}": ${(cause as Error).message.replace(fault('').message, '')}`);
    }
    return { ...route, name, logic, next };
  }

  expectStep('`initial`', initial, names);
  expectFunction('`output`', output);
  for (const name of Object.keys(routes)) expectStep('a key of `routes`', name, names);
  return { id, initial: initial as string, steps: [...logics].map(toStep), output: output as Plan['output'] };
}
