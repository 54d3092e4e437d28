import type { AnyStateMachine } from 'xstate';
import { type AnyOptions, isComponent } from './check-options.js';
import type { AnyComponent } from './content.js';
import { describe, fault, isObject } from './errors.js';

export type Props = Record<string, unknown>;
export type BuiltInName = 'alert' | 'confirm' | 'prompt' | 'choose';

/** What stands behind a `ModalDefinition`. A bare component gets one for each opening. */
export class Definition {
  /** Set from the start, or once `load` has delivered. Built-ins have none: the provider's `views` draw them. */
  component: AnyComponent | undefined;
  builtIn: BuiltInName | undefined;
  /** Fetches the component, for a definition with `load`. */
  fetchCode: (() => Promise<void>) | undefined;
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
  throw fault(`props must be an object, not ${describe(props)}. Pass them as { name: value }.`);
}

export const isMachine = (value: unknown): value is AnyStateMachine =>
  isObject(value) && 'root' in value && 'transition' in value;

export function toDefinition(content: unknown, registry: object = {}): Definition {
  if (content instanceof Definition) return content;
  if (typeof content === 'string') {
    const names = Object.keys(registry);
    if (names.includes(content)) return toDefinition((registry as Props)[content]);
    const known = names.length > 0 ? `use one of: ${names.join(', ')}` : 'pass a component';
    throw fault(`"${content}" is not in the registry. Add it with createModals({ registry }), or ${known}.`);
  }
  if (isComponent(content)) {
    const { displayName, name } = content as { displayName?: string; name?: string };
    return new Definition(displayName || name || 'modal', { component: content as AnyComponent });
  }
  if (isObject(content) && '$$typeof' in content) {
    throw fault('content is a JSX element. Pass the component and its props apart: open(Edit, { id }).');
  }
  if (isMachine(content)) throw fault('content is a flow. Start it with modals.run(flow).');
  throw fault(`content is ${describe(content)}. Pass a component or a definition, and check its import.`);
}
