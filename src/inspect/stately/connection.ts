import type { createBrowserInspector, StatelyInspectionEvent } from '@statelyai/inspect';
import type { InspectionEvent } from 'xstate';
import { fault } from '../../core/contract/errors.js';
import type { Runtime } from '../../core/runtime/runtime.js';
import { Backlog } from './backlog.js';

export type StatelyOptions = NonNullable<Parameters<typeof createBrowserInspector>[0]>;

type Mask = (message: StatelyInspectionEvent) => StatelyInspectionEvent;

/** On demand, so that `toMermaid` works without the package. A bundler may take an import within `try` as optional. */
async function loadStately() {
  try {
    return await import('@statelyai/inspect');
  } catch (cause) {
    throw fault('inspectModals() could not load @statelyai/inspect. Run: npm install -D @statelyai/inspect', { cause });
  }
}

/** Opens the inspector's page, and gives it what it has missed each time that it shakes hands. */
function openPage(create: typeof createBrowserInspector, options: StatelyOptions, mask: Mask, closed: AbortSignal) {
  const { window: host = window, iframe, maxDeferredEvents = 200, ...rest } = options;
  const backlog = new Backlog(maxDeferredEvents);
  const page = () => iframe?.contentWindow ?? inspector.adapter.targetWindow;
  const post = (message: unknown) => page()?.postMessage(message, '*');
  let isListening = false;

  const inspector = create({
    // The default of 10 cuts guards out of definitions. All that we send is bounded and plain already.
    serializationDepthLimit: 1000,
    serialize: (message) => message,
    // `url: undefined` would replace the default.
    ...Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined)),
    iframe,
    // Its own listener outlives `stop()`, and loses the buffer to an iframe that shakes hands before its `load`.
    window: { open: (url, name) => host.open(url, name), addEventListener() {} } as Pick<Window, 'open'> as Window,
    maxDeferredEvents: 0,
    send(message) {
      if (closed.aborted) return;
      const masked = mask(message);
      backlog.add(masked);
      if (options.send) options.send(masked);
      else if (isListening) post(masked);
    },
  });

  function onMessage({ data, source }: MessageEvent) {
    if (data?.type !== '@statelyai.connected' || (source && source !== page())) return;
    isListening = true;
    for (const message of backlog.messages) post(message);
  }
  host.addEventListener('message', onMessage);
  closed.addEventListener('abort', () => {
    host.removeEventListener('message', onMessage);
    inspector.stop();
  });
  return inspector;
}

/** A line to the Stately inspector, which takes events at once and closes itself if it cannot be opened. */
export function connect(runtime: Runtime, options: StatelyOptions, mask: Mask) {
  const lifetime = new AbortController();
  const early: InspectionEvent[] = [];
  let send = (event: InspectionEvent): unknown => early.push(event);

  loadStately()
    .then(({ createBrowserInspector }) => {
      if (lifetime.signal.aborted) return;
      const { inspect, adapter } = openPage(createBrowserInspector, options, mask, lifetime.signal);
      if (!options.iframe && !options.send && !adapter.targetWindow) {
        throw fault("the browser blocked the inspector's window. Allow pop-ups, connect on a click, or pass `iframe`.");
      }
      send = (event) => inspect.next?.(event);
      for (const event of early.splice(0)) send(event);
    })
    .catch((error: unknown) => {
      lifetime.abort();
      runtime.report(error);
    });

  return { send: (event: InspectionEvent) => send(event), close: () => lifetime.abort(), closed: lifetime.signal };
}
