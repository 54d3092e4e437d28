// What stands in for modal-machine here. Like the library, it is not counted in a wizard's lines.
import * as Radix from '@radix-ui/react-dialog';
import { type ReactNode, useEffect } from 'react';

interface Props {
  label?: string;
  onClose(): void;
  children: ReactNode;
}

export function Dialog({ label, onClose, children }: Props) {
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="radix-overlay" />
        <Radix.Content className="radix-content" aria-label={label} aria-labelledby={label ? undefined : 'step-title'}>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

export function Confirm({ title, onAnswer }: { title: string; onAnswer(isSure: boolean): void }) {
  return (
    <Dialog label={title} onClose={() => onAnswer(false)}>
      <p>{title}</p>
      <button type="button" onClick={() => onAnswer(true)}>
        OK
      </button>
    </Dialog>
  );
}

interface StepperProps {
  titles: string[];
  current: number;
  reached: number;
  onPress(index: number): void;
}

export function Stepper({ titles, current, reached, onPress }: StepperProps) {
  return (
    <ol aria-label="Steps">
      {titles.map((title, index) => (
        <li key={title} aria-current={index === current ? 'step' : undefined}>
          {index === current || index > reached ? (
            title
          ) : (
            <button type="button" onClick={() => onPress(index)}>
              {title}
            </button>
          )}
        </li>
      ))}
    </ol>
  );
}

/** Moves focus into each new step: to the field at fault, or else to the first control. */
export function useStepFocus(step: unknown) {
  // biome-ignore lint/correctness/useExhaustiveDependencies: once for each step
  useEffect(() => {
    const find = (selector: string) => document.querySelector<HTMLElement>(`.wizard-step:not([hidden]) ${selector}`);
    (find('[aria-invalid=true]') ?? find(':is(input, select, button)'))?.focus();
  }, [step]);
}
