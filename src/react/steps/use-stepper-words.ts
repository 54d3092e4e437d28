'use client';

import { useContext } from 'react';
import type { FlowControl } from '../../core/contract/flow-control.js';
import { ShellContext } from '../context.js';
import { defaultLabels } from '../platform.js';

/** What `StepperLayout` says. Its own defaults are here, so that an app without it ships none of them. */
export function useStepperWords({ position, count }: Pick<FlowControl, 'position' | 'count'>) {
  const { steps, stepOf, stepDone, pending } = useContext(ShellContext)?.config.labels ?? defaultLabels;
  return {
    list: steps ?? 'Steps',
    done: stepDone ?? 'Completed',
    place: (stepOf ?? 'Step {position} of {count}').replace('{position}', `${position}`).replace('{count}', `${count}`),
    pending,
  };
}
