import type { AnyActorRef } from 'xstate';
import { type AnyOptions, mergeOptions } from '../../core/contract/check-options.js';
import type { StepOptions } from '../../core/contract/manager.js';
import { guideOf } from './guides.js';
import type { Level } from './step-link.js';

/** The options of the flows above a step, inner ones over outer ones, and then the run's. */
export function flowWideOptions(
  levels: Pick<Level, 'machine'>[],
  ofRun: StepOptions | undefined,
  step: { canGoBack(): boolean; answersOf(machine: AnyActorRef): Record<string, unknown> },
): AnyOptions {
  const layers = levels.map(({ machine }) => ({ machine, options: guideOf(machine)?.options })).reverse();
  if (layers[0]) layers.push({ ...layers[0], options: ofRun });

  /** A dismissal that `onDismiss` leads to another step loses nothing. */
  const dismissalMoves = () =>
    levels.map(({ machine }) => guideOf(machine)?.dismissalOf(machine.getSnapshot())).find(Boolean) === 'moves';

  return mergeOptions(
    ...layers.map(({ options: { beforeDismiss, ...rest } = {}, machine }): AnyOptions => {
      const guard: AnyOptions['beforeDismiss'] = (request) => {
        const isMove = (request.reason === 'back' && step.canGoBack()) || dismissalMoves();
        return isMove || beforeDismiss?.({ ...request, answers: step.answersOf(machine) });
      };
      return { ...rest, beforeDismiss: beforeDismiss && guard } as AnyOptions;
    }),
  );
}
