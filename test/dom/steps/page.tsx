import { confirmModal, defineTask, ModalProvider, modals, promptModal, StepperLayout, setupFlow } from 'modal-machine';
import 'modal-machine/styles.css';
import { StrictMode, use, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** What a task or a suspended step waits for. */
const work = Promise.withResolvers();

/** A step with a heading, some content, and two buttons. */
const step = (title, Body) =>
  function Step({ modal }) {
    return (
      <>
        <h2>{title}</h2>
        <Body />
        <div className="mm-actions">
          {modal.canGoBack && (
            <button type="button" className="mm-button" data-variant="quiet" onClick={modal.back}>
              Back
            </button>
          )}
          <button type="button" className="mm-button" data-variant="primary" onClick={() => modal.resolve(title)}>
            Next
          </button>
        </div>
      </>
    );
  };

const Field = ({ name, ...props }) => (
  <label>
    {name}
    <input name={name} {...props} />
  </label>
);

// biome-ignore lint/suspicious/noArrayIndexKey: they never move
const lines = (count) => Array.from({ length: count }, (_, index) => <p key={index}>Line {index + 1}</p>);

const Radios = () =>
  ['One', 'Two'].map((name) => (
    <label key={name}>
      <input type="radio" name="choice" defaultChecked={name === 'One'} />
      {name}
    </label>
  ));

function Everything() {
  const [count, setCount] = useState(0);
  const [isMounted, setIsMounted] = useState(false);
  useEffect(() => setIsMounted(true), []);
  return (
    <>
      <Field name="Text" required />
      <Field name="File" type="file" />
      <Radios />
      <button type="button" onClick={() => setCount(count + 1)}>
        Pressed {count}
      </button>
      <div id="scroller" style={{ height: 60, overflow: 'auto' }}>
        {lines(20)}
      </div>
      {isMounted && createPortal(<p>Hint</p>, document.body)}
    </>
  );
}

const steps = {
  short: step('Short', () => <Field name="Name" />),
  tall: step('Tall', () => ['Street', 'City', 'Country'].map((name) => <Field key={name} name={name} />)),
  plain: ({ modal }) => (
    <>
      <h2>Plain</h2>
      <button type="button" onClick={modal.resolve}>
        Next
      </button>
      <p className="margined">It ends in a margin.</p>
    </>
  ),
  long: step('Long', () => lines(60)),
  deep: step('Deep', () => [
    ...lines(40),
    <Field key="field" name="At fault" autoFocus />,
    <div key="rest">{lines(9)}</div>,
  ]),
  everything: step('Everything', Everything),
  radios: step('Radios', Radios),
  embed: step('Embed', () => (
    <>
      <Field name="Holder" required />
      <iframe title="Card" srcDoc="<input aria-label=Number>" />
    </>
  )),
  late: step('Late', () => use(work.promise) ?? <Field name="Loaded" />),
  sure: confirmModal,
  prompt: promptModal,
  task: defineTask(() => work.promise),
};

const PROPS = { sure: { title: 'Sure?' }, prompt: { title: 'Nickname' } };

const layouts = {
  stepper: StepperLayout,
  none: true,
  form: ({ children }) => (
    <form onSubmit={(event) => event.preventDefault()}>
      <button type="button">Help</button>
      {children}
    </form>
  ),
};

/** Laid out as shadcn/ui's dialog is. */
const CornerShell = ({ aria, children }) => (
  <div {...aria} className="corner-shell" style={{ position: 'fixed', inset: 16, padding: 24 }}>
    {children}
    <button
      type="button"
      aria-label="Close"
      style={{ position: 'absolute', top: 16, insetInlineEnd: 16, width: 16, height: 16 }}
    />
  </div>
);

/** `order` names steps above. A suffix, as in `short 2`, uses one again. */
function wizard({ order, layout = 'stepper', titles = [], options, inCornerShell }) {
  const byName = (make) => Object.fromEntries(order.map((name, index) => [name, make(name.split(' ')[0], index)]));
  const flow = setupFlow({ steps: byName((kind) => steps[kind]) }).createFlow({
    id: 'wizard',
    order,
    layout: layouts[layout],
    options: inCornerShell ? { shell: CornerShell } : options,
    routes: byName((kind, index) => ({ props: PROPS[kind], title: titles[index] })),
  });
  return modals.run(flow);
}

Object.assign(window, { modals, work });
createRoot(document.getElementById('root')).render(
  <StrictMode>
    <ModalProvider>
      <button type="button" onClick={() => wizard(window.plan).then((result) => Object.assign(window, { result }))}>
        Open
      </button>
    </ModalProvider>
  </StrictMode>,
);
