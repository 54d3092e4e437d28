import { isObject } from '../../core/contract/errors.js';
import { supportFlows } from '../run/run.js';
import { flowMachine } from './flow-machine.js';
import type { FlowSetup, Steps } from './flow-types.js';
import { checkPlan, checkSteps } from './routes.js';

/** The short way to write a flow: name its steps here, and connect them in `createFlow`. */
export function setupFlow<TSteps extends Steps, TInput = undefined>(config: {
  /** Types the flow's input: `{ input: {} as { cartId: string } }`. */
  types?: { input?: TInput };
  /** Components, definitions, tasks and other flows, by name. */
  steps: TSteps;
}): FlowSetup<TSteps, TInput>;
export function setupFlow(config: unknown): unknown {
  supportFlows();
  const logics = checkSteps(isObject(config) ? config.steps : undefined);
  return { createFlow: (flow: unknown) => flowMachine(checkPlan(logics, flow)) };
}
