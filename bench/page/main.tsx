// One contender on a page, named by the query, and the measures that run.mjs calls.
import 'modal-machine/styles.css';
import { createRoot } from 'react-dom/client';
import { renders } from './body';
import * as modalMachine from './contenders/modal-machine';
import * as niceModal from './contenders/nice-modal';
import * as noLibrary from './contenders/no-library';
import * as overlayKit from './contenders/overlay-kit';
import * as reactCall from './contenders/react-call';
import './page.css';

const libraries = {
  'modal-machine': modalMachine,
  'react-call': reactCall,
  'overlay-kit': overlayKit,
  'nice-modal-react': niceModal,
  'no library': noLibrary,
};
const query = new URLSearchParams(location.search);
const { Root, ask } = libraries[query.get('library')][query.get('variant')];

let onPress = () => {};
createRoot(document.getElementById('root')).render(
  <>
    <button type="button" id="open" onClick={() => onPress()}>
      Open
    </button>
    <Root />
  </>,
);

const channel = new MessageChannel();

/** A fresh task, as each real click has. A timer would be clamped to 4 ms, and so would react-call's within it. */
const nextTask = () =>
  new Promise((resolve) => {
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(null);
  });

let check = () => {};
new MutationObserver(() => check()).observe(document.body, { childList: true, subtree: true });

const until = (read) =>
  new Promise((resolve) => {
    check = () => {
      const value = read();
      if (value) resolve(value);
    };
    check();
  });

/** Works from a click's handler, so that React gives every contender the same priority. */
async function press(work) {
  await nextTask();
  let result = null;
  onPress = () => {
    result = work();
  };
  document.getElementById('open').click();
  return { result };
}

const shown = (name) => until(() => document.querySelector(`[data-name="${name}"] button`));

async function answer(name, promise) {
  const button = await shown(name);
  await nextTask();
  button.click();
  if ((await promise) !== true) throw new Error(`${name} gave a wrong answer.`);
  await until(() => !button.isConnected);
}

async function cycle() {
  const { result } = await press(() => ask('subject'));
  await answer('subject', result);
}

const settle = () => new Promise((resolve) => setTimeout(resolve, 100));

let depth = 0;

window.measures = {
  /** Opens modals that stay, until there are this many. */
  async deepen(wanted) {
    for (; depth < wanted; depth++) {
      await press(() => ask(`below ${depth}`));
      await shown(`below ${depth}`);
    }
    await settle();
  },

  /** Microseconds to open, answer and unmount one modal. */
  async cycle(count) {
    const start = performance.now();
    for (let done = 0; done < count; done++) await cycle();
    return ((performance.now() - start) * 1000) / count;
  },

  async otherRenders() {
    renders.others = 0;
    await cycle();
    await settle();
    return renders.others;
  },

  /** Milliseconds to queue this many modals, and answer them all. */
  async drain(count) {
    const start = performance.now();
    const { result } = await press(() => Array.from({ length: count }, (_, n) => ask(`${n}`)));
    for (const [n, promise] of result.entries()) await answer(`${n}`, promise);
    return performance.now() - start;
  },
};
