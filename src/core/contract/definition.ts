import type { AnyStateMachine } from 'xstate';
import { type AnyOptions, checkOptions, isComponent } from './check-options.js';
import type { AnyComponent, ModalDefinition, PropsOf, ResultOf } from './content.js';
import type { ShellSettings } from './control.js';
import { describe, fault, isObject } from './errors.js';
import type { ModalOptions } from './manager.js';

export type Props = Record<string, unknown>;
export type BuiltInName = 'alert' | 'confirm' | 'prompt' | 'choose';

/** What stands behind a `ModalDefinition`. A bare component gets one for each opening. */
export class Definition {
  /** Set from the start, or once `load` has delivered. Built-ins have none: the provider's `views` draw them. */
  component: AnyComponent | undefined;
  builtIn: BuiltInName | undefined;
  load: (() => Promise<unknown>) | undefined;
  /** Checks props, and expands their short forms. */
  prepare: (props: unknown) => Props = checkProps;
  options: AnyOptions = {};
  private loading: Promise<void> | undefined;

  constructor(
    readonly id: string,
    parts: Partial<Pick<Definition, 'component' | 'builtIn' | 'load' | 'prepare' | 'options'>>,
  ) {
    Object.assign(this, parts);
  }

  get needsCode() {
    return Boolean(this.load && !this.component);
  }

  /** Callers at the same time share one request. A failure is forgotten, so the next call tries again. */
  fetchCode() {
    this.loading ??= this.import().catch((error: unknown) => {
      this.loading = undefined;
      throw error;
    });
    return this.loading;
  }

  private async import() {
    if (!this.needsCode) return;
    const loaded = await this.load?.();
    const component = isObject(loaded) && 'default' in loaded ? loaded.default : loaded;
    if (!isComponent(component)) {
      throw fault(`\`load\` of "${this.id}" gave no component. Export it as default, or add .then((m) => m.Name).`);
    }
    this.component = component as AnyComponent;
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

type Source<TComponent> =
  | { component: TComponent; load?: never }
  | {
      /** Fetches the component on first use: `() => import('./Edit')`. */
      load: () => Promise<{ default: TComponent } | TComponent>;
      component?: never;
    };

/** Names a modal and presets its options. With `load`, its code is fetched on first use. */
export function defineModal<TComponent extends AnyComponent, TSettings = ShellSettings>(
  config: { id: string } & Source<TComponent> & ModalOptions<NoInfer<ResultOf<TComponent>>, TSettings>,
): ModalDefinition<PropsOf<TComponent>, ResultOf<TComponent>, TSettings>;
export function defineModal(config: unknown): unknown {
  const { id, component, load, ...options } = checkProps(typeof config === 'function' ? {} : config);
  if (typeof id !== 'string' || !id)
    throw fault('defineModal() needs an `id`: defineModal({ id: "edit", component }).');
  if (load === undefined ? !isComponent(component) : typeof load !== 'function' || component !== undefined) {
    throw fault(`"${id}" needs either a \`component\`, or a \`load\` function such as () => import('./Edit').`);
  }
  return new Definition(id, { component, load, options: checkOptions(options) } as Partial<Definition>);
}
