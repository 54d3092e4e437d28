type Listeners = { [TType in keyof WindowEventMap]?: (event: WindowEventMap[TType]) => void };

/** Adds listeners, and gives the function that removes them. */
export function listen(target: EventTarget, listeners: Listeners, options?: AddEventListenerOptions) {
  const pairs = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of pairs) target.addEventListener(type, listener, options);
  return () => {
    for (const [type, listener] of pairs) target.removeEventListener(type, listener, options);
  };
}

export const CAPTURE = { capture: true };

/** One teardown that runs several. */
export const all =
  (...teardowns: (() => void)[]) =>
  () => {
    for (const teardown of teardowns) teardown();
  };

export const windowOf = (node: Element) => node.ownerDocument.defaultView ?? window;

/** Observes nodes, and gives the function that ends it. */
export function observe(nodes: Iterable<Node>, options: MutationObserverInit, onChange: () => void) {
  const observer = new MutationObserver(onChange);
  for (const node of nodes) observer.observe(node, options);
  return () => observer.disconnect();
}
