import { fromModal } from 'modal-machine';
import { use } from 'react';
import { fromPromise, setup } from 'xstate';
import { dialogs, pageState, watchMotion } from './probes';

function Form({ name, heading, gate, broken, modal }) {
  if (gate) use(gate);
  if (broken) throw new Error('broken content');
  return (
    <div data-form={name} style={{ padding: 16 }}>
      {heading && <h2>{name}</h2>}
      <p id={`text-${name}`}>Text of {name}</p>
      <input aria-label={`Field of ${name}`} />
      <button type="button" id={`save-${name}`} onClick={() => modal.resolve(name)}>
        Save {name}
      </button>
      <output>{modal.pending ? 'Saving' : modal.error?.message}</output>
    </div>
  );
}

/** What tests call in the page. `mode` says where the kit's dialog is: in a shell, or in bare content. */
export function createDriver(modals, kit, mode) {
  const handles = {};
  const results = {};

  /** `look` picks the kit's `Variant`, its `still` dialog, or the library's `default` shell. */
  function framed(look) {
    const Dialog = look === 'variant' ? kit.Variant : kit.Dialog;
    const still = look === 'still' || undefined;
    const Headed = (props) => <Form {...props} heading />;
    const Shell = ({ children }) => <Dialog still={still}>{children}</Dialog>;
    const Bare = (props) => (
      <Dialog title={props.name} still={still}>
        <Form {...props} heading={look === 'variant'} />
      </Dialog>
    );
    if (look === 'default') return { content: Headed };
    return mode === 'shell' ? { content: Headed, shell: Shell } : { content: Bare, shell: null };
  }

  /** Notes how things stand at the moment when the `await` returns. */
  async function track(name, handle) {
    handles[name] = handle;
    const decidedAt = handle.outcome.then(() => performance.now());
    const value = await handle.catch((error) => error.message);
    const seen = { value, dialogs: dialogs().length, page: pageState(), exitLasted: performance.now() };
    seen.exitLasted -= await decidedAt;
    results[name] = { ...seen, reason: (await handle.outcome).reason };
  }

  function show(name, { look, props, through = modals, ...options } = {}) {
    const { content, shell } = framed(look);
    const handle = through.open(content, { name, ...props }, { shell, ...options });
    track(name, handle);
    return handle;
  }

  /** A flow of the steps One and Two, with a task between them if there is `work`. */
  function runFlow(options, work) {
    const { content, shell } = framed();
    const step = (name, onDone) => ({ invoke: { src: 'step', input: { name }, onDone } });
    const machine = setup({
      actors: { step: fromModal(content, { shell }), task: fromPromise(() => work) },
    }).createMachine({
      initial: 'one',
      states: {
        one: step('One', work ? 'task' : 'two'),
        task: { invoke: { src: 'task', onDone: 'two' } },
        two: step('Two', 'done'),
        done: { type: 'final' },
      },
      output: 'finished',
    });
    track('flow', modals.run(machine, options));
  }

  /** The state of each modal on screen, lowest first. */
  const stack = () =>
    modals.actor
      .getSnapshot()
      .context.stack.filter(({ kind }) => kind === 'modal')
      .map(({ ref }) => {
        const { value } = ref.getSnapshot();
        return value.open ?? Object.keys(value)[0];
      });

  /** The name of the form in the dialog that has focus. */
  const focused = () =>
    document.activeElement
      .closest('[role=dialog], [role=alertdialog], .MuiDialog-container')
      ?.querySelector('[data-form]')?.dataset.form;

  return { Shell: kit.Dialog, handles, results, track, show, runFlow, stack, focused, dialogs, pageState, watchMotion };
}
