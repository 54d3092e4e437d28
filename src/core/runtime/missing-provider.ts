import { warn } from '../contract/errors.js';
import type { Runtime } from './runtime.js';

/** Milliseconds that an app may take to mount its provider. */
const PATIENCE = 2000;

/** Warns of a modal that waits for a provider for too long. Call it before the root starts. */
export function warnOfMissingProvider(runtime: Runtime) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const remind = () =>
    warn(
      runtime,
      'a modal is waiting for a provider. Render <ModalProvider>, and pass it your own manager if you made one.',
    );
  runtime.root.subscribe(({ value, context }) => {
    if (value === 'unmounted' && context.queue.length > 0) {
      timer ??= setTimeout(remind, PATIENCE);
    } else {
      clearTimeout(timer);
      timer = undefined;
    }
  });
}
