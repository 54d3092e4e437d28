import type { ShellSettings } from '../contract/control.js';
import { toDefinition } from '../contract/definition.js';
import { fault } from '../contract/errors.js';
import type { Modals, ModalsConfig, Registry } from '../contract/manager.js';
import { share } from '../lazy-link.js';
import { createManager } from './create-manager.js';
import { rootLogic } from './effects.js';
import { shieldSystem, shieldSystemAndWarn } from './inspection.js';
import { warnOfMissingProvider } from './missing-provider.js';
import { afterCommit, Runtime } from './runtime.js';

declare const process: { env: { NODE_ENV?: string } };

/** Makes a manager with its own stack, for `<ModalProvider modals={…}>`. */
export function createModals<TRegistry extends Registry = Record<never, never>, TSettings = ShellSettings>(
  config: ModalsConfig<TRegistry, TSettings> = {},
): Modals<TRegistry> {
  for (const [name, content] of Object.entries(config.registry ?? {})) {
    try {
      toDefinition(content);
    } catch (cause) {
      throw fault(`"${name}" in the registry is no component or definition. Check its import.`, { cause });
    }
  }
  const { inspect, onError } = config;
  if (inspect && typeof inspect !== 'function' && typeof inspect.next !== 'function') {
    throw fault('`inspect` is no observer. Pass a function, or the `inspect` of a Stately inspector.');
  }
  if (onError && typeof onError !== 'function') throw fault('`onError` must be a function.');
  const runtime = new Runtime(config as Runtime['config'], rootLogic, () => {
    shieldSystem(runtime, inspect);
    warnOfMissingProvider(runtime);
  });
  // Started early, so that an inspector has something to show before the first modal.
  if (inspect) afterCommit(() => runtime.root);
  return createManager(runtime) as Modals<TRegistry>;
}

function prepareDefault(runtime: Runtime) {
  // Every request on a server would share this manager.
  if (typeof window === 'undefined') runtime.send({ type: 'provider.server' });
  try {
    if (process.env.NODE_ENV !== 'production') {
      shieldSystemAndWarn(runtime);
      warnOfMissingProvider(runtime);
    }
  } catch {
    // A page with no bundler has no `process`. Asking `typeof` would also say so in Vite, which replaces only the rest.
  }
}

/** The default manager, which `<ModalProvider>` shows unless it is given another. */
export const modals: Modals = /* @__PURE__ */ share(
  /* @__PURE__ */ createManager(/* @__PURE__ */ new Runtime({}, rootLogic, prepareDefault)),
);
