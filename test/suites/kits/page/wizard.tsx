import { confirmModal, defineTask, StepperLayout, setupFlow } from 'modal-machine';
import { useState } from 'react';

function Step({ name, modal }) {
  const [clicks, setClicks] = useState(0);
  return (
    <div data-form={name}>
      <h2>{name}</h2>
      <input aria-label={`Field of ${name}`} />
      <button type="button" onClick={() => modal.resolve(name)}>
        Save {name}
      </button>
      <button type="button" onClick={() => setClicks(clicks + 1)}>
        {name} counts {clicks}
      </button>
      <output>{modal.pending ? 'Saving' : modal.error?.message}</output>
      {name === 'Tall' && <div style={{ height: 120 }} />}
    </div>
  );
}

/** Flows in the kit's dialog, which `mode` puts in a shell, or in bare content or a bare layout. */
export function createWizard({ modals, track }, { Dialog }, mode) {
  /** Each run of a task, for the test to settle. */
  const tasks = [];
  const task = defineTask(() => tasks[tasks.push(Promise.withResolvers()) - 1].promise);
  const shell = mode === 'shell' ? ({ children }) => <Dialog>{children}</Dialog> : null;
  const framed = (Inner) =>
    shell
      ? Inner
      : (props) => (
          <Dialog>
            <Inner {...props} />
          </Dialog>
        );

  /** `order` holds any names for forms, `task`, and `Sure…` for confirms. A failed task leads to the step before. */
  function runSteps(order, { oneDialog = true, ...options } = {}) {
    const byName = (make) => Object.fromEntries(order.map((name, index) => [name, make(name, index)]));
    const steps = byName((name) => (name === 'task' ? task : name.startsWith('Sure') ? confirmModal : Step));
    const flow = setupFlow({ steps }).createFlow({
      id: 'steps',
      order,
      layout: oneDialog && framed(StepperLayout),
      options: { shell, ...options },
      routes: byName((name, index) => ({ props: { name, title: name }, onError: order[index - 1] })),
    });
    track('flow', modals.run(flow));
  }

  return { runSteps, tasks };
}
