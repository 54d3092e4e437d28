import type { ComponentType, ReactNode } from 'react';
import type { AlertProps, ChooseProps, ConfirmProps, PromptProps } from '../core/contract/built-in-props.js';
import type { AnyShell, ModalProps, Shell } from '../core/contract/control.js';
import type { Curtain } from '../core/runtime/entry.js';
import type { StepPlatform } from '../flow/layout/tools.js';

/** Every word that the library itself shows. */
export interface Labels {
  /** @default 'OK' */
  ok: string;
  /** @default 'Cancel' */
  cancel: string;
  /** A built-in's button in a flow that can go back. @default 'Back' */
  back: string;
  /** The name of the close button. @default 'Close' */
  close: string;
  /** Announced while something is loading or being saved. @default 'Working…' */
  pending: string;
  /** Shown for a failure that has no message. @default 'Something went wrong.' */
  error: string;
  /** The name of `StepperLayout`'s list. @default 'Steps' */
  steps?: string;
  /** Announced by `StepperLayout` at each step. @default 'Step {position} of {count}' */
  stepOf?: string;
  /** Said after a step of `StepperLayout` that is done. @default 'Completed' */
  stepDone?: string;
}

export const defaultLabels: Labels = {
  ok: 'OK',
  cancel: 'Cancel',
  back: 'Back',
  close: 'Close',
  pending: 'Working…',
  error: 'Something went wrong.',
};

/** The text to show for `modal.error`. */
export function errorText(error: unknown, labels: Labels = defaultLabels) {
  if (error === undefined) return undefined;
  const message = typeof error === 'string' ? error : (error as { message?: unknown } | null)?.message;
  return typeof message === 'string' && message ? message : labels.error;
}

type ViewProps<TProps, TResult> = TProps & ModalProps<TResult> & { labels: Labels };

export type AlertViewProps = ViewProps<AlertProps, void>;
export type ConfirmViewProps = ViewProps<ConfirmProps, boolean>;
/** `modal.resolve(text)` validates first, and `modal.keepDraft(text)` clears the message. */
export type PromptViewProps = ViewProps<PromptProps, string>;
export type ChooseViewProps = ViewProps<ChooseProps, string>;

/** The content of the four built-ins. */
export interface Views {
  alert: ComponentType<AlertViewProps>;
  confirm: ComponentType<ConfirmViewProps>;
  prompt: ComponentType<PromptViewProps>;
  choose: ComponentType<ChooseViewProps>;
}

export interface CurtainProps extends Curtain {
  /** Nothing open lies above it. */
  isTop: boolean;
  config: RenderConfig;
}

/** What the web and React Native each supply. */
export interface Platform extends StepPlatform {
  Shell: Shell;
  Curtain: ComponentType<CurtainProps>;
  views: Views;
  /** Wraps a modal whose shell is not the platform's own. */
  Foreign?: ComponentType<{ id: string; flow?: string; children: ReactNode }>;
  /** Rendered once for each modal as it comes on screen, whatever its shell, and for each step in a flow's dialog. */
  Arrival?: ComponentType<{ id: string }>;
  /** Wraps all that one provider or scope renders: a keyed element for each modal or flow, with `entry` and `config`. */
  Host?: ComponentType<{ children: ReactNode }>;
}

/** A provider's props, with the gaps filled. */
export interface RenderConfig {
  platform: Platform;
  shell: AnyShell | null;
  views: Views;
  labels: Labels;
  container: unknown;
}
