import { setupFlow, useFlow } from 'modal-machine';
import { useLayoutEffect } from 'react';
import { perform, Step, titles } from './react';

const controls = new Map();

/** A step that shows its name, and lends the flow control to the test. */
export const page = (title) =>
  function Page(props) {
    const flow = useFlow();
    useLayoutEffect(() => void controls.set(title, flow));
    return <Step title={title} {...props} />;
  };

/** The flow control that the step on screen holds. */
export const flow = () => controls.get(titles().findLast((title) => controls.has(title)));

export const goTo = (step) => perform(() => flow().goTo(step));
export const edit = (step) => perform(() => flow().edit(step));

/** The flow control's steps in brief: `[b]` is the current one, and `a!` can be gone to. */
export const outline = () =>
  flow()
    .steps.map(({ name, status, canGoTo }) => (status === 'current' ? `[${name}]` : name + (canGoTo ? '!' : '')))
    .join(' ');

/** A flow of these steps in order. Those that `steps` does not give are pages. */
export function wizard(names, { steps, ...config } = {}) {
  const order = names.split(' ');
  const pages = Object.fromEntries(order.map((name) => [name, page(name)]));
  return setupFlow({ steps: { ...pages, ...steps } }).createFlow({ id: 'wizard', order, ...config });
}
