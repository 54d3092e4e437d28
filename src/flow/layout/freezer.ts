import type { ComponentType } from 'react';
import type { DialogTools } from './tools.js';

let NeverLoads: ComponentType | undefined;

/**
 * An element that keeps its Suspense boundary suspended. The tree there keeps its state, but is hidden with its portals,
 * and gives up its refs, so form libraries let go of its fields. `<Activity>` would also run its effects again on
 * return, and an effect that loads a form's values would wipe out what was typed.
 *
 * React 19 retries several boundaries that threw a promise in turn, without end. Since 19.2, which also brought
 * `Activity`, `lazy` throws none. In 19.0 and 19.1 nothing is frozen: a step that is away is only taken off the page.
 */
export function freezer(react: DialogTools['react']) {
  const isEarly19 = Reflect.has(react, 'use') && !Reflect.has(react, 'Activity');
  if (isEarly19) return null;
  NeverLoads ??= react.lazy(() => new Promise<never>(() => {}));
  return react.createElement(NeverLoads);
}
