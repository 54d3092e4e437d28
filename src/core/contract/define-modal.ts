import { checkOptions, isComponent } from './check-options.js';
import type { AnyComponent, ModalDefinition, PropsOf, ResultOf } from './content.js';
import type { ShellSettings } from './control.js';
import { checkProps, Definition } from './definition.js';
import { fault, isObject } from './errors.js';
import type { ModalOptions } from './manager.js';

/** Callers at the same time share one request. A failure is forgotten, so the next call tries again. */
function fetcherOf(definition: Definition, load: () => unknown) {
  let request: Promise<void> | undefined;

  async function fetchComponent() {
    const loaded = await load();
    const component = isObject(loaded) && 'default' in loaded ? loaded.default : loaded;
    if (!isComponent(component)) {
      throw fault(
        `\`load\` of "${definition.id}" gave no component. Export it as default, or add .then((m) => m.Name).`,
      );
    }
    definition.component = component as AnyComponent;
  }

  return () => {
    request ??= fetchComponent().catch((error: unknown) => {
      request = undefined;
      throw error;
    });
    return request;
  };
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
  const definition = new Definition(id, { component: component as AnyComponent, options: checkOptions(options) });
  if (load) definition.fetchCode = fetcherOf(definition, load as () => unknown);
  return definition;
}
