import type { ModalControl, ModalProps } from 'modal-machine';
import { type ReactNode, useState } from 'react';
import { CARDS, type Card, DELIVERIES, type Delivery, PRICE, STORES } from './shop';

/** An answer in the making. It starts from the earlier one, and survives Back. */
function useAnswer<T>(modal: ModalControl<T>, first: T) {
  const [answer, setAnswer] = useState(modal.previous ?? first);
  const change = (next: T) => {
    setAnswer(next);
    modal.keepDraft(next);
  };
  return [answer, change] as const;
}

interface StepProps<T> extends ModalProps<T> {
  title: string;
  answer: T;
  submitLabel?: string;
  children: ReactNode;
}

function Step<T>({ title, answer, submitLabel = 'Continue', modal, children }: StepProps<T>) {
  return (
    <form
      className="content"
      onSubmit={(event) => {
        event.preventDefault();
        modal.resolve(answer);
      }}
    >
      <header>
        <small>Step {modal.position}</small>
        <h2>{title}</h2>
      </header>
      {children}
      <footer>
        {modal.canGoBack && (
          <button type="button" className="button apart" onClick={modal.back}>
            Back
          </button>
        )}
        <button type="button" className="button" onClick={modal.dismiss}>
          Cancel
        </button>
        <button type="submit" className="button primary">
          {submitLabel}
        </button>
      </footer>
    </form>
  );
}

interface PickProps<TKey extends string> extends Omit<StepProps<TKey>, 'answer' | 'children'> {
  options: Record<TKey, { name: string; note: string }>;
}

function PickOne<TKey extends string>({ options, ...step }: PickProps<TKey>) {
  const keys = Object.keys(options) as [TKey, ...TKey[]];
  const [picked, pick] = useAnswer(step.modal, keys[0]);
  return (
    <Step {...step} answer={picked}>
      <div className="options" role="radiogroup" aria-label={step.title}>
        {keys.map((key) => (
          <label key={key}>
            <input type="radio" name={step.modal.id} checked={key === picked} onChange={() => pick(key)} />
            {options[key].name}
            <small>{options[key].note}</small>
          </label>
        ))}
      </div>
    </Step>
  );
}

export function Cart({ modal }: ModalProps<number>) {
  const [bags, setBags] = useAnswer(modal, 1);
  return (
    <Step title="Your cart" answer={bags} modal={modal}>
      <label className="field">
        Bags of coffee, at ${PRICE} each
        <select value={bags} onChange={(event) => setBags(Number(event.target.value))}>
          {[1, 2, 3, 4].map((count) => (
            <option key={count}>{count}</option>
          ))}
        </select>
      </label>
    </Step>
  );
}

export function Address({ modal }: ModalProps<string>) {
  const [address, setAddress] = useAnswer(modal, '');
  return (
    <Step title="Where to?" answer={address} modal={modal}>
      <label className="field">
        Address
        <input required value={address} onChange={(event) => setAddress(event.target.value)} />
      </label>
    </Step>
  );
}

export const PickDelivery = ({ modal }: ModalProps<Delivery>) => (
  <PickOne title="Delivery" options={DELIVERIES} modal={modal} />
);

export const PickStore = ({ modal }: ModalProps<keyof typeof STORES>) => (
  <PickOne title="Which store?" options={STORES} modal={modal} />
);

export const PickCard = ({ total, modal }: { total: number } & ModalProps<Card>) => (
  <PickOne title="Payment" options={CARDS} submitLabel={`Pay $${total}`} modal={modal} />
);
