import type { AnyStateMachine } from 'xstate';
import { type AnyOptions, isComponent } from './check-options.js';
import type { AnyComponent } from './content.js';
import { isObject } from './errors.js';
import { misuse } from './misuse.js';

export type Props = Record<string, unknown>;
export type BuiltInName = 'alert' | 'confirm' | 'prompt' | 'choose';

/** What stands behind a `ModalDefinition`. A bare component gets one for each opening. */
export class Definition {
  /** Set from the start, or once `load` has delivered. Built-ins have none: the provider's `views` draw them. */
  declare component: AnyComponent | undefined;
  declare builtIn: BuiltInName | undefined;
  /** Fetches the component, for a definition with `load`. */
  declare fetchCode: (() => Promise<void>) | undefined;
  /** Checks props, and expands their short forms. */
  prepare: (props: unknown) => Props = checkProps;
  options: AnyOptions = {};

  constructor(
    readonly id: string,
    parts: Partial<Pick<Definition, 'component' | 'builtIn' | 'prepare' | 'options'>>,
  ) {
    Object.assign(this, parts);
  }

  get needsCode() {
    return Boolean(this.fetchCode && !this.component);
  }
}

export function checkProps(props: unknown): Props {
  if (props === undefined || props === null) return {};
  if (isObject(props) && !Array.isArray(props)) return props;
  throw misuse('props', props);
}

export const isMachine = (value: unknown): value is AnyStateMachine =>
  isObject(value) && 'root' in value && 'transition' in value;

export function toDefinition(content: unknown, registry: object = {}): Definition {
  if (content instanceof Definition) return content;
  if (typeof content === 'string' && Object.keys(registry).includes(content)) {
    return toDefinition((registry as Props)[content]);
  }
  if (!isComponent(content)) throw misuse('content', content, registry);
  const { displayName, name } = content as { displayName?: string; name?: string };
  return new Definition(displayName || name || 'modal', { component: content as AnyComponent });
}
