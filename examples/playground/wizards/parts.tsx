// What an app has before it has a wizard. The flows here and their twins in use-state/ both build on it.
import type { ComponentProps, FormEvent, ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { COLUMNS, type Contact, type FieldError, type Sync } from './services';
import './wizards.css';

/** A step's `modal` has all of these. */
export interface Status {
  pending?: boolean;
  error?: unknown;
  canGoBack?: boolean;
  back?: () => void;
}

interface StepProps<TValues> {
  title: string;
  status: Status;
  submit?: string;
  hidden?: boolean;
  /** Gets the values of the fields, by name. */
  onSubmit(values: TValues): unknown;
  children: ReactNode;
}

export function Step<TValues>({ title, status, submit, hidden, onSubmit, children }: StepProps<TValues>) {
  const { pending, error, canGoBack, back } = status;
  function send(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    if (!pending) onSubmit(Object.fromEntries(new FormData(event.currentTarget)) as TValues);
  }
  return (
    <form className="content wizard-step" hidden={hidden} onSubmit={send}>
      <h2 id={hidden ? undefined : 'step-title'}>{title}</h2>
      {children}
      {error instanceof Error && <p role="alert">{error.message}</p>}
      {/* A button that is `disabled` would lose focus. */}
      <footer>
        {canGoBack && (
          <button type="button" className="button apart" aria-disabled={pending} onClick={pending ? undefined : back}>
            Back
          </button>
        )}
        <button type="submit" className="button primary" aria-disabled={pending}>
          {pending ? 'Working…' : (submit ?? 'Continue')}
        </button>
      </footer>
    </form>
  );
}

interface FieldProps extends ComponentProps<'input'> {
  label: string;
  error?: string;
  onValue?(value: string): void;
}

export function Field({ label, error, onValue, ...input }: FieldProps) {
  return (
    <div className="field">
      <label className="field">
        {label}
        <input
          onChange={({ target }) => onValue?.(target.value)}
          aria-invalid={Boolean(error)}
          aria-describedby={error && `${input.name}-error`}
          {...input}
        />
      </label>
      {error && (
        <span id={`${input.name}-error`} role="alert">
          {error}
        </span>
      )}
    </div>
  );
}

/** A field of the react-hook-form form around it. */
export function SyncField({ name, ...field }: { name: FieldError['field'] } & FieldProps) {
  const { register, getFieldState, formState } = useFormContext<Sync>();
  return <Field {...field} {...register(name)} error={getFieldState(name, formState).error?.message} />;
}

export function Select({ label, options, ...select }: { label: string; options: string[] } & ComponentProps<'select'>) {
  return (
    <label className="field">
      {label}
      <select required {...select}>
        <option value="">Choose a column</option>
        {[...new Set(options)].filter(Boolean).map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    </label>
  );
}

export function Summary({ title, text, onEdit }: { title: string; text: string; onEdit(): void }) {
  return (
    <div className="wizard-summary">
      <strong>{title}</strong>
      <span>{text}</span>
      <button type="button" className="link" aria-label={`Edit ${title}`} onClick={onEdit}>
        Edit
      </button>
    </div>
  );
}

export function Contacts({ contacts }: { contacts: Contact[] }) {
  return (
    <table className="wizard-table">
      <thead>
        <tr>
          {COLUMNS.map((column) => (
            <th key={column}>{column}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {contacts.slice(0, 5).map((contact, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: rows have no id, and never move
          <tr key={index}>
            {COLUMNS.map((column) => (
              <td key={column}>{contact[column]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
