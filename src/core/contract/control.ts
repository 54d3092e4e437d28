import type { ComponentType, ReactNode } from 'react';
import type { UserDismissReason } from '../../../machines/outcome.js';

export type ModalState = 'waiting' | 'opening' | 'open' | 'closing' | 'closed';

/** The `modal` prop that content and shells hold. Its functions are stable, and safe to pass around. */
export interface ModalControl<T = unknown> {
  readonly id: string;
  readonly state: ModalState;
  /** True in `opening` and `open`. */
  readonly isOpen: boolean;
  /** Whether it is open with no other open modal above it. */
  readonly isTop: boolean;
  /** True while `onSubmit`, or a prompt's `validate`, runs. */
  readonly pending: boolean;
  /** What the last `onSubmit` threw, or a prompt's validation message. */
  readonly error: unknown;
  /** Answers. Runs `onSubmit` first, when there is one. */
  readonly resolve: (value: T) => void;
  /** Asks to close without an answer. An event in place of the reason counts as `'cancel'`. */
  readonly dismiss: (reason?: UserDismissReason | object) => void;
  /** Closes, and rejects the handle. */
  readonly reject: (error: unknown) => void;

  /** In a flow: whether the flow would take `back()` now. */
  readonly canGoBack: boolean;
  /** In a flow: sends `modal.back`, once `beforeDismiss` allows it. */
  readonly back: () => void;
  /** In a flow: sends it an event. */
  readonly send: <TEvent extends { type: string }>(event: TEvent) => void;
  /** In a `setupFlow` flow: this step's earlier answer, or its draft. */
  readonly previous: T | undefined;
  /** In a `setupFlow` flow: this step's place among the modals on the path, from 1. */
  readonly position: number | undefined;
  /** Notes an answer in the making. It returns as `previous` after Back and forward, with only the fields given. */
  readonly keepDraft: (value: T | Partial<T>) => void;

  /** For shells: the entrance has ended. */
  readonly entered: () => void;
  /** For shells: the exit has ended. */
  readonly exited: () => void;
}

/** The prop that content receives. `T` is what it answers with. */
export interface ModalProps<T = void> {
  modal: ModalControl<T>;
}

/** The settings of the default shell. */
export interface ShellSettings {
  /** @default 'center' */
  position?: 'center' | 'top' | 'bottom' | 'left' | 'right' | 'fullscreen';
  /** @default 'zoom' in the center, 'slide' at an edge, 'fade' when fullscreen */
  animation?: 'fade' | 'zoom' | 'slide' | 'none';
  /** Darkens what is behind. @default true */
  dim?: boolean;
  /** Keeps the page from scrolling. Web only. @default true */
  lockScroll?: boolean;
  /** Lets the user drag it off the screen. @default false */
  swipeToDismiss?: boolean;
  /** Shows a close button in the corner. @default false */
  closeButton?: boolean;
  /** What takes focus first: a CSS selector within the panel, or a ref. Web only. */
  initialFocus?: string | { readonly current: { focus(): void } | null };
  /** Added to the panel. Web only. */
  className?: string;
  /** Added to the backdrop. Web only. */
  backdropClassName?: string;
}

/** The options `role`, `label`, `labelledBy` and `describedBy`, ready to spread on a dialog element. */
export interface DialogAria {
  role: 'dialog' | 'alertdialog';
  'aria-label'?: string;
  'aria-labelledby'?: string;
  'aria-describedby'?: string;
}

/** What a shell receives. `settings` is `{}` when none were given. */
export interface ShellProps<TSettings = ShellSettings> {
  modal: ModalControl;
  settings: TSettings;
  aria: DialogAria;
  children: ReactNode;
}

export type Shell<TSettings = ShellSettings> = ComponentType<ShellProps<TSettings>>;

/** A shell, whatever its settings. `Shell<never>` would turn class components away. */
export type AnyShell =
  ((props: ShellProps<never>) => ReactNode | Promise<ReactNode>) | (new (props: ShellProps<never>) => unknown);
