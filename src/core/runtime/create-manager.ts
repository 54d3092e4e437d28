import { dismissed } from '../../../machines/outcome.js';
import { alertModal, chooseModal, confirmModal, promptModal } from '../contract/built-ins.js';
import { toDefinition } from '../contract/definition.js';
import type { Modals } from '../contract/manager.js';
import { misuse } from '../contract/misuse.js';
import { link } from '../lazy-link.js';
import type { Origin } from './entry.js';
import type { ToResult } from './handle.js';
import { openModal, runFlow } from './open.js';
import type { Runtime } from './runtime.js';

export interface Binding {
  runtime: Runtime;
  origin: Origin;
}

const bindings = new WeakMap<object, Binding>();

/** What stands behind a manager. */
export function bindingOf(modals: object): Binding {
  const binding = bindings.get((modals === link.standIn && link.modals) || modals);
  if (!binding) throw misuse('manager');
  return binding;
}

/** A face on a runtime. Content, callbacks and scopes each get their own, which says where a call comes from. */
export function createManager(runtime: Runtime, origin: Origin = {}): Modals {
  const opener = (content: unknown, toResult?: ToResult) => (props: unknown, options: unknown) =>
    openModal(runtime, origin, { content, props, options, toResult }).handle;
  const get = (id: string) => runtime.entries.get(id)?.callers[0]?.handle;

  const manager = {
    get actor() {
      return runtime.root;
    },
    open: (content: unknown, props: unknown, options: unknown) => opener(content)(props, options),
    alert: opener(alertModal, () => undefined),
    confirm: opener(confirmModal, Boolean),
    prompt: opener(promptModal),
    choose: opener(chooseModal),
    run: (machine: never, options: unknown) => runFlow(runtime, origin, machine, options).handle,
    dismiss(id?: unknown) {
      // An event in place of the id, as from `onClick={modals.dismiss}`, means the top one too.
      if (typeof id === 'string') get(id)?.dismiss();
      else runtime.send({ type: 'dismissTop' });
    },
    dismissAll: () => runtime.send({ type: 'end', outcome: dismissed('api') }),
    get,
    preload(...contents: unknown[]) {
      const definitions = contents.map((content) => toDefinition(content, runtime.config.registry));
      const fetches = definitions.map(({ fetchCode }) => fetchCode?.().catch(runtime.report));
      return Promise.all(fetches).then(() => {});
    },
    stop: () => runtime.send({ type: 'stop' }),
  } satisfies Record<keyof Modals, unknown>;

  bindings.set(manager, { runtime, origin });
  return manager as unknown as Modals;
}
