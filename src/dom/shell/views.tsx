'use client';

import { type ComponentProps, type FormEvent, type ReactNode, useId, useLayoutEffect, useRef, useState } from 'react';
import type { AlertProps } from '../../core/contract/built-in-props.js';
import type { ModalControl } from '../../core/contract/control.js';
import { answer } from '../../core/runtime/commands.js';
import { bindingOf } from '../../core/runtime/create-manager.js';
import type { ModalEntry } from '../../core/runtime/entry.js';
import { useModals } from '../../react/hooks.js';
import {
  type AlertViewProps,
  type ChooseViewProps,
  type ConfirmViewProps,
  errorText,
  type Labels,
  type PromptViewProps,
  type Views,
} from '../../react/platform.js';
import { isComposing } from '../layers/input/escape.js';

type Control = Omit<ModalControl, 'resolve' | 'keepDraft'>;

interface ButtonProps extends ComponentProps<'button'> {
  modal: Control;
  variant?: 'primary' | 'danger' | 'quiet';
  /** It gave the answer, so it shows the progress. */
  answers?: boolean;
}

/** Never `disabled`, which would drop focus. The machine ignores a press while it is pending. */
function Button({ modal, variant, answers, ...props }: ButtonProps) {
  return (
    <button
      type="button"
      className="mm-button"
      data-variant={variant}
      data-pending={modal.pending && answers ? '' : undefined}
      aria-disabled={modal.pending || undefined}
      {...props}
    />
  );
}

interface LayoutProps extends Pick<AlertProps, 'title' | 'message'> {
  modal: Control;
  labels: Labels;
  /** The stem of the ids of the title and the error. */
  id?: string;
  field?: ReactNode;
  /** The buttons. */
  children: ReactNode;
}

function Layout({ title, message, modal, labels, id, field, children }: LayoutProps) {
  const error = errorText(modal.error, labels);
  return (
    <>
      <h2 className="mm-title" id={id && `${id}title`}>
        {title}
      </h2>
      {(message || message === 0) && <div className="mm-message">{message}</div>}
      {field}
      {error && (
        <div className="mm-error" id={id && `${id}error`} role="alert">
          {error}
        </div>
      )}
      <div className="mm-actions">
        {modal.canGoBack && (
          <Button modal={modal} variant="quiet" onClick={modal.back}>
            {labels.back}
          </Button>
        )}
        {children}
      </div>
      {/* A live region is heard only if it was there before its text. */}
      <div className="mm-status" aria-live="polite">
        {modal.pending && <div role="status">{labels.pending}</div>}
      </div>
    </>
  );
}

type CancelProps = { modal: Control; labels: Labels; cancelLabel?: ReactNode; autoFocus?: boolean };

function Cancel({ modal, labels, cancelLabel, autoFocus }: CancelProps) {
  return (
    <Button modal={modal} autoFocus={autoFocus} onClick={modal.dismiss}>
      {cancelLabel ?? labels.cancel}
    </Button>
  );
}

function Alert(props: AlertViewProps) {
  const { modal, labels, confirmLabel } = props;
  return (
    <Layout {...props}>
      <Button modal={modal} variant="primary" answers autoFocus onClick={() => modal.resolve()}>
        {confirmLabel ?? labels.ok}
      </Button>
    </Layout>
  );
}

function Confirm(props: ConfirmViewProps) {
  const { modal, labels, confirmLabel, destructive } = props;
  const variant = destructive ? 'danger' : 'primary';
  return (
    <Layout {...props}>
      <Cancel {...props} autoFocus={destructive} />
      <Button modal={modal} variant={variant} answers autoFocus={!destructive} onClick={() => modal.resolve(true)}>
        {confirmLabel ?? labels.ok}
      </Button>
    </Layout>
  );
}

function Prompt(props: PromptViewProps) {
  const { modal, labels, label, defaultValue = '', placeholder, type = 'text', confirmLabel, destructive } = props;
  const { runtime } = bindingOf(useModals());
  const entry = runtime.entries.get(modal.id);
  const id = useId();
  const [firstText] = useState(modal.previous ?? defaultValue);
  const input = useRef<HTMLInputElement>(null);
  const isInvalid = modal.error !== undefined;
  useLayoutEffect(() => input.current?.select(), []);
  useLayoutEffect(() => void (isInvalid && input.current?.focus()), [isInvalid]);

  function submit(event: FormEvent) {
    event.preventDefault();
    const { value, validationMessage } = input.current as HTMLInputElement;
    if (entry) answer(runtime, entry as ModalEntry, value, validationMessage);
  }

  const field = (
    <label className="mm-field">
      {label}
      <input
        {...{ type, placeholder }}
        ref={input}
        // Or else only whole numbers would be numbers.
        step={type === 'number' ? 'any' : undefined}
        className="mm-input"
        // Uncontrolled: React would copy a controlled password into the `value` attribute.
        defaultValue={firstText}
        // biome-ignore lint/a11y/noAutofocus: a dialog must take focus
        autoFocus
        aria-labelledby={label ? undefined : `${id}title`}
        aria-invalid={isInvalid || undefined}
        aria-describedby={isInvalid ? `${id}error` : undefined}
        onChange={({ target }) => modal.keepDraft(target.value)}
        onKeyDown={(event) => event.key === 'Enter' && isComposing(event.nativeEvent) && event.preventDefault()}
      />
    </label>
  );
  return (
    <form className="mm-form" noValidate onSubmit={submit}>
      <Layout {...props} id={id} field={field}>
        <Cancel {...props} />
        <Button modal={modal} type="submit" variant={destructive ? 'danger' : 'primary'} answers>
          {confirmLabel ?? labels.ok}
        </Button>
      </Layout>
    </form>
  );
}

function Choose(props: ChooseViewProps) {
  const { modal, choices } = props;
  const [pressed, setPressed] = useState<string>();
  function choose(key: string) {
    if (!modal.pending) setPressed(key);
    modal.resolve(key);
  }
  return (
    <Layout {...props}>
      <div className="mm-choices">
        {Object.entries(choices).map(([key, label], index) => (
          <Button
            key={key}
            modal={modal}
            variant={index === 0 ? 'primary' : undefined}
            answers={key === pressed}
            autoFocus={index === 0}
            onClick={() => choose(key)}
          >
            {label}
          </Button>
        ))}
        <Cancel {...props} />
      </div>
    </Layout>
  );
}

export const views: Views = { alert: Alert, confirm: Confirm, prompt: Prompt, choose: Choose };
