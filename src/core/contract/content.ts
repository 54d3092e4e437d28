import type { ModalControl, ShellSettings } from './control.js';

/** Any React component, whatever its props. */
export type AnyComponent = ((props: never) => unknown) | (new (props: never) => unknown);

/** A named modal with preset options. Make one with `defineModal`. */
export interface ModalDefinition<TProps = unknown, TResult = unknown, TSettings = unknown> {
  readonly id: string;
  /** Carries the types. It holds nothing at run time. */
  readonly '~types': { props: TProps; result: TResult; settings: TSettings };
}

/** What can be opened. */
export type Content = AnyComponent | ModalDefinition;

type ComponentProps<TComponent> = TComponent extends (props: infer TProps) => unknown
  ? TProps
  : TComponent extends new (
        props: infer TProps,
      ) => unknown
    ? TProps
    : never;

type WithoutModal<TProps> = unknown extends TProps
  ? Record<string, never>
  : TProps extends unknown
    ? [Exclude<keyof TProps, 'modal'>] extends [never]
      ? Record<string, never>
      : { [TKey in keyof TProps as Exclude<TKey, 'modal'>]: TProps[TKey] }
    : never;

/** The props that a caller passes: all but `modal`. */
export type PropsOf<TContent> = TContent extends ModalDefinition
  ? TContent['~types']['props']
  : WithoutModal<ComponentProps<TContent>>;

/** What content answers with. */
export type ResultOf<TContent> = TContent extends ModalDefinition
  ? TContent['~types']['result']
  : ComponentProps<TContent> extends { modal: ModalControl<infer TResult> }
    ? TResult
    : unknown;

export type SettingsOf<TContent> = TContent extends ModalDefinition ? TContent['~types']['settings'] : ShellSettings;
