import { describe, fault, isObject } from '../../core/contract/errors.js';
import type { Modals } from '../../core/contract/manager.js';
import { bindingOf } from '../../core/runtime/create-manager.js';
import { watchActors } from './actors.js';
import { connect, type StatelyOptions } from './connection.js';
import { createRedactor, type Redact } from './redact.js';

/** All but `redact` are passed on to `createBrowserInspector`. */
export interface InspectOptions extends Omit<StatelyOptions, 'autoStart'> {
  /** The inspector's page. @default 'https://stately.ai/inspect' */
  url?: string;
  /** Shows the inspector here. @default a new window */
  iframe?: HTMLIFrameElement | null;
  /** What to mask besides passwords: property names, at any depth, or a test of each property. @default [] */
  redact?: Redact;
}

/** Shows a manager's actors in the Stately inspector, from now on. Gives the function that disconnects it. */
export function inspectModals(modals: Pick<Modals, 'actor'>, options: InspectOptions = {}): () => void {
  const { runtime } = bindingOf(modals);
  if (!isObject(options as unknown))
    throw fault(`options must be an object such as { url }, not ${describe(options)}.`);
  const { redact, ...passed } = options;
  const redactor = createRedactor(redact);
  if (passed.iframe && passed.iframe.contentWindow === undefined) {
    throw fault('`iframe` must be an <iframe> element. If you hold a ref, pass its `current`.');
  }
  // A module that connects at its top level also runs on the server.
  if (!passed.window && typeof window === 'undefined') return () => {};

  const connection = connect(runtime, passed, redactor.mask);
  connection.closed.addEventListener('abort', watchActors(runtime, redactor, connection.send));
  return connection.close;
}
