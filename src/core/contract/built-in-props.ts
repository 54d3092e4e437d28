import type { ReactNode } from 'react';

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
  /**
   * On the web, text that is no `'email'`, `'url'` or `'number'` is turned down with the browser's message. A
   * `'password'` is masked for inspectors, and never stored. @default 'text'
   */
  type?: 'text' | 'password' | 'email' | 'number' | 'search' | 'tel' | 'url';
  /** Runs on submit. Return a message to turn the text down, or nothing to accept it. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a validator may have no return statement on its happy path
  validate?: (value: string) => Verdict | void | Promise<Verdict | void>;
}

export interface ChooseProps<TKey extends string = string> extends Omit<ConfirmProps, 'confirmLabel' | 'destructive'> {
  /** One button each: the key is the answer, the value its label. The first is the main one. */
  choices: Record<TKey, ReactNode>;
}
