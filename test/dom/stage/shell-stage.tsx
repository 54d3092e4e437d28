// A long page with a sticky header, and the contents that the shell's tests open on it from `window`.
import {
  confirmModal,
  DefaultShell,
  defineModal,
  fromModal,
  ModalProvider,
  modals,
  promptModal,
  setupFlow,
} from 'modal-machine';
import { StrictMode, use, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { fromPromise, setup } from 'xstate';
import './shell-stage.css';

/** A promise that a test ends by hand, through `lastGate`. */
function gate() {
  const ends = {};
  window.lastGate = ends;
  return new Promise((resolve) => Object.assign(ends, { resolve }));
}

function Form({ title = 'Edit profile', modal }) {
  const [hasNote, setHasNote] = useState(true);
  return (
    <>
      <h2>{title}</h2>
      <p>Others see this next to your comments.</p>
      <p>
        <label>
          Name <input name="name" />
        </label>
      </p>
      {hasNote && (
        <button type="button" onClick={() => setHasNote(false)}>
          Remove me
        </button>
      )}
      <button type="button" onClick={() => modals.confirm('Are you sure?')}>
        Ask
      </button>
      <button type="button" onClick={() => modal.resolve('saved')}>
        Save
      </button>
    </>
  );
}

const BareForm = () => (
  <form>
    <h2>Profile</h2>
    <label>
      Name <input name="name" />
    </label>
    <label>
      Role
      <select>
        <option>Developer</option>
      </select>
    </label>
    <textarea aria-label="Note" />
    <input hidden />
    <div>
      <input name="wrapped" aria-label="Code" />
    </div>
    <label>
      <input type="checkbox" /> Subscribe
    </label>
    <p role="alert">The server said no.</p>
    <button type="button">Cancel</button>
    <button type="submit">Save</button>
  </form>
);

const FIELDS = ['Name', 'Company', 'Street', 'City', 'Postcode', 'Country', 'Phone', 'Email'];

function LongForm({ count = 24, modal }) {
  const labels = Array.from({ length: count }, (_, n) => `${FIELDS[n % 8]}${n < 8 ? '' : ` ${Math.floor(n / 8) + 1}`}`);
  return (
    <form onSubmit={(event) => event.preventDefault()}>
      <h2 className="mm-title">Shipping address</h2>
      {labels.map((label) => (
        <label key={label} className="mm-field">
          {label}
          <input className="mm-input" name={label} />
        </label>
      ))}
      <div className="mm-actions">
        <button type="button" className="mm-button" onClick={modal.dismiss}>
          Cancel
        </button>
        <button type="button" className="mm-button" data-variant="primary" onClick={() => modal.resolve('saved')}>
          Save
        </button>
      </div>
    </form>
  );
}

const paragraphs = (count) =>
  Array.from({ length: count }, (_, n) => `Paragraph ${n + 1}. Each party keeps what it brought, and says so.`).map(
    (text) => <p key={text}>{text}</p>,
  );

function Terms({ modal, hasButton = true }) {
  return (
    <>
      <h2>Terms</h2>
      {paragraphs(60)}
      {hasButton && (
        <button type="button" onClick={() => modal.resolve(true)}>
          Agree
        </button>
      )}
    </>
  );
}

/** Shows whatever elements a test describes. */
function Markup({ html }) {
  // biome-ignore lint/security/noDangerouslySetInnerHtml: the tests' own text
  return <div dangerouslySetInnerHTML={{ __html: html }} />;
}

function AutoFocused({ onBlur }) {
  return (
    <>
      <h2>Sign in</h2>
      <input aria-label="User" />
      {/* biome-ignore lint/a11y/noAutofocus: under test */}
      <input aria-label="Code" autoFocus onBlur={onBlur} />
      <input aria-label="Note" />
    </>
  );
}

function Fragile() {
  const [isBroken, setBroken] = useState(false);
  if (isBroken) throw new Error('Broken content');
  return (
    <button type="button" onClick={() => setBroken(true)}>
      Break
    </button>
  );
}

const Suspending = ({ data, modal }) => <Form title={use(data)} modal={modal} />;

const InPlaceShell = ({ aria, children }) => (
  <div {...aria} className="in-place">
    {children}
  </div>
);

const SheetShell = (props) => <DefaultShell {...props} settings={{ position: 'bottom', ...props.settings }} />;

function RefShell(props) {
  const ref = useRef(null);
  return (
    <DefaultShell {...props} settings={{ initialFocus: ref }}>
      {props.children}
      <button type="button" ref={ref}>
        Help
      </button>
    </DefaultShell>
  );
}

/** A confirm, a prompt, a task and a last confirm. */
function threeSteps(task, options) {
  const step = (src, input, target) => ({ invoke: { src, input, onDone: target } });
  return setup({
    actors: {
      confirm: fromModal(confirmModal, options),
      prompt: fromModal(promptModal, options),
      task: fromPromise(() => task),
    },
  }).createMachine({
    initial: 'first',
    states: {
      first: step('confirm', { title: 'First' }, 'second'),
      second: { ...step('prompt', { title: 'Second' }, 'working'), on: { 'modal.back': 'first' } },
      working: step('task', undefined, 'last'),
      last: step('confirm', { title: 'Last' }, 'done'),
      done: { type: 'final' },
    },
    output: 'finished',
  });
}

/** A short step and a long one, in one dialog. */
const wizard = setupFlow({ steps: { profile: Form, address: LongForm } }).createFlow({
  id: 'wizard',
  order: ['profile', 'address'],
  layout: true,
});

/** Stands in for a soft keyboard, which no browser here can show. Call it before a modal opens. */
function fakeKeyboard() {
  const viewport = Object.assign(new EventTarget(), { height: innerHeight, offsetTop: 0, scale: 1 });
  Object.defineProperty(window, 'visualViewport', { value: viewport });
  window.setViewport = (change) => Object.assign(viewport, change).dispatchEvent(new Event('resize'));
}

/** Whether each end of an element is what a finger would meet there. */
function isSeen(node) {
  const { left, top, right, bottom } = node.getBoundingClientRect();
  return [top + 1, bottom - 1].every((y) => node.contains(document.elementFromPoint((left + right) / 2, y)));
}

/** What is true of the page at this moment. */
function pageState() {
  const { activeElement: focused, documentElement: html, body } = document;
  return {
    focus: focused.getAttribute('aria-label') ?? focused.getAttribute('role') ?? (focused.name || nameOf(focused)),
    dialogs: [...document.querySelectorAll('.mm-panel')].map((panel) => panel.querySelector('h2')?.textContent),
    locked: [html, body].some((node) => getComputedStyle(node).overflowY === 'hidden'),
    inert: Boolean(document.querySelector('#opener')?.closest('[data-mm-covered]')),
  };
}
const nameOf = (node) => (node.matches('button,a') ? node.textContent : node.localName);

/** Runs the test's `window.action`, and notes the page's state at the very moment that its await returns. */
async function act() {
  window.ended = undefined;
  const result = await window.action().catch((error) => error.message);
  window.ended = { result, ...pageState() };
}

function Page() {
  return (
    <>
      <header>
        <strong>Projects</strong>
        <button type="button" id="opener" onClick={act}>
          Open
        </button>
        <button type="button" id="other" onClick={() => window.pageClicks++}>
          Other
        </button>
      </header>
      <main>
        <h1>Apollo</h1>
        {paragraphs(80)}
      </main>
      <aside id="corner" aria-label="Corner" />
    </>
  );
}

const contents = { BareForm, Form, LongForm, Terms, Markup, AutoFocused, Fragile, Suspending };
const shells = { InPlaceShell, SheetShell, RefShell };

export function mountStage() {
  const root = createRoot(document.getElementById('root'), { onCaughtError() {} });
  const renderPage = (providerProps) =>
    root.render(
      <StrictMode>
        <ModalProvider {...providerProps}>
          <Page />
        </ModalProvider>
      </StrictMode>,
    );
  const tools = {
    gate,
    threeSteps,
    wizard,
    fakeKeyboard,
    isSeen,
    pageState,
    renderPage,
    unmountPage: () => root.unmount(),
  };
  Object.assign(window, { ...contents, ...shells, ...tools, modals, defineModal, pageClicks: 0 });
  renderPage();
}
