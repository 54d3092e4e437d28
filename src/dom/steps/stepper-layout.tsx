'use client';

import type { CSSProperties } from 'react';
import type { FlowStep, LayoutProps } from '../../core/contract/flow-control.js';
import { useStepperWords } from '../../react/steps/use-stepper-words.js';

/** A layout that lists a flow's steps above the current one. A step can be pressed where `canGoTo`. */
export function StepperLayout({ flow, children }: LayoutProps) {
  const words = useStepperWords(flow);
  return (
    <>
      <div className="mm-stepper" data-pending={flow.pending ? '' : undefined}>
        {/* biome-ignore lint/a11y/noRedundantRoles: Safari takes a list without markers for none */}
        <ol role="list" aria-label={words.list} style={{ '--_count': flow.steps.length } as CSSProperties}>
          {flow.steps.map((step, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a loop lists one step several times
            <Item key={index} step={step} done={words.done} onPress={() => flow.goTo(step.name)} />
          ))}
        </ol>
        <div className="mm-stepper-aside" role="status">
          {flow.pending ? words.pending : words.place}
        </div>
      </div>
      {children}
    </>
  );
}

function Item({ step, done, onPress }: { step: FlowStep; done: string; onPress(): void }) {
  const { title, status, canGoTo } = step;
  const face = <span className="mm-stepper-title">{title}</span>;
  return (
    <li data-status={status} aria-current={status === 'current' ? 'step' : undefined}>
      {canGoTo ? (
        <button type="button" className="mm-stepper-step" title={title} onClick={onPress}>
          {face}
        </button>
      ) : (
        <span className="mm-stepper-step">{face}</span>
      )}
      {status === 'done' && <span className="mm-stepper-aside"> {done}</span>}
    </li>
  );
}
