import type { ReactNode } from 'react';
import type { ShellSettings } from './control.js';
import { type BuiltInName, checkProps, Definition, type ModalDefinition } from './definition.js';
import { fault, isObject } from './errors.js';
import { type AnyOptions, CALLBACKS } from './options.js';

export interface AlertProps {
  title: ReactNode;
  message?: ReactNode;
  /** @default 'OK', or the provider's `labels.ok` */
  confirmLabel?: ReactNode;
}

export interface ConfirmProps extends AlertProps {
  /** Marks the action as dangerous, and starts focus on Cancel. @default false */
  destructive?: boolean;
  /** @default 'Cancel', or the provider's `labels.cancel` */
  cancelLabel?: ReactNode;
}

type Verdict = string | null | undefined | false;

export interface PromptProps extends ConfirmProps {
  /** The input's label. @default the title */
  label?: ReactNode;
  defaultValue?: string;
  placeholder?: string;
  /** A `'password'` is masked for inspectors, and never stored. @default 'text' */
  type?: 'text' | 'password' | 'email' | 'number' | 'search' | 'tel' | 'url';
  /** Runs on submit. Return a message to turn the text down, or nothing to accept it. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a validator may have no return statement on its happy path
  validate?: (value: string) => Verdict | void | Promise<Verdict | void>;
}

export interface ChooseProps<TKey extends string = string> extends Omit<ConfirmProps, 'confirmLabel' | 'destructive'> {
  /** One button each: the key is the answer, the value its label. The first is the main one. */
  choices: Record<TKey, ReactNode>;
}

function builtIn<TProps, TResult>(name: BuiltInName, options: AnyOptions = {}) {
  const prepare = (given: unknown) => {
    const props = typeof given === 'string' ? { title: given } : checkProps(given);
    if (props.title === undefined) throw fault(`${name}() needs a title: ${name}({ title: "…" }).`);
    if (props.validate !== undefined && typeof props.validate !== 'function') {
      throw fault('`validate` must be a function that returns a message, or nothing.');
    }
    const stray = CALLBACKS.find((option) => props[option] !== undefined);
    if (stray) throw fault(`\`${stray}\` is an option, not a prop. Pass it second: ${name}(props, { ${stray} }).`);
    const hasChoices =
      isObject(props.choices) && !Array.isArray(props.choices) && Object.keys(props.choices).length > 0;
    if (name === 'choose' && typeof given !== 'string' && !hasChoices) {
      throw fault('choose() needs `choices`, as an object such as { save: "Save", drop: "Discard" }.');
    }
    return props;
  };
  const definition = new Definition(name, { builtIn: name, prepare, options });
  return definition as unknown as ModalDefinition<TProps, TResult, ShellSettings>;
}

export const alertModal = builtIn<AlertProps, void>('alert', { role: 'alertdialog' });
export const confirmModal = builtIn<ConfirmProps, boolean>('confirm', { role: 'alertdialog' });
export const promptModal = builtIn<PromptProps, string>('prompt');
export const chooseModal = builtIn<ChooseProps, string>('choose');
