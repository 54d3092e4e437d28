import { and, not, or } from 'xstate';
import { isObject } from '../core/contract/errors.js';
import { plainCopy } from '../core/runtime/inspection.js';
import { type BuiltInGuard, isMadeLike } from '../core/xstate-internals.js';

const textOf = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(plainCopy(value)));

/** A guard or action given by name, with its params unless they are computed. */
function referenceName(reference: unknown) {
  if (!isObject(reference)) return String(reference);
  const { type, params } = reference;
  if (params === undefined || typeof params === 'function') return String(type);
  const parts =
    isObject(params) && !Array.isArray(params)
      ? Object.entries(params).map(([key, value]) => `${key} = ${textOf(value)}`)
      : [textOf(params)];
  return `${type}(${parts.join(', ')})`;
}

export function guardName(guard: unknown, isOperand = false): string {
  if (typeof guard !== 'function') return referenceName(guard);
  const builtIn = guard as BuiltInGuard;
  if (builtIn.stateValue !== undefined) return `in ${textOf(builtIn.stateValue)}`;
  // A function written in place is named after its property.
  if (!builtIn.guards) return guard.name && guard.name !== 'guard' ? guard.name : 'condition';

  const operands = builtIn.guards.map((operand) => guardName(operand, true));
  if (isMadeLike(builtIn, not(and([])))) return `not ${operands[0]}`;
  const operator = isMadeLike(builtIn, and([])) ? ' and ' : isMadeLike(builtIn, or([])) ? ' or ' : ', ';
  return isOperand ? `(${operands.join(operator)})` : operands.join(operator);
}

export function actionName(action: unknown) {
  if (typeof action !== 'function') return referenceName(action);
  if ('type' in action) return String(action.type).replace('xstate.', '');
  return ['', 'actions', 'entry', 'exit'].includes(action.name) ? 'action' : action.name;
}

/** The `src` of an invoke: a name, or actor logic written in place. */
export const sourceName = (src: unknown) =>
  typeof src === 'string' ? src : ((src as { config?: { id?: string } }).config?.id ?? 'actor');
