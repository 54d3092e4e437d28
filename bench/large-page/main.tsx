// A long list with one kit's dialog, both named by the query, and the clock that frames.mjs reads.
import 'modal-machine/styles.css';
import { createRoot } from 'react-dom/client';
import '../page/page.css';
import { dialogs } from './dialogs';

const query = new URLSearchParams(location.search);
const ELEMENTS_IN_ROW = 10;
const ids = Array.from({ length: Number(query.get('elements')) / ELEMENTS_IN_ROW }, (_, id) => id);

const row = (id) => (
  <li key={id} className="row">
    <input type="checkbox" aria-label={`Select ${id}`} />
    <a href={`#${id}`}>Project {id}</a>
    <span>
      <b>{id % 97}</b> tasks, <i>{id % 7} late</i>
    </span>
    <div>
      <span>Changed {id % 28} days ago</span>
    </div>
    <button type="button">
      <span>Edit</span>
    </button>
  </li>
);

createRoot(document.getElementById('root')).render(
  <>
    <header>{dialogs[query.get('library')]}</header>
    <main>
      <ul>{ids.map(row)}</ul>
    </main>
  </>,
);

const nextFrame = () => new Promise(requestAnimationFrame);

/** A message that is posted from a frame's callback arrives once that frame has been styled, laid out and painted. */
const painted = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

const headings = document.getElementsByTagName('h2');

/** Milliseconds from a click to the end of the first frame in which the dialog has come, or gone. */
async function timeFrame({ timeStamp }) {
  const before = headings.length;
  do await nextFrame();
  while (headings.length === before);
  await painted();
  return performance.now() - timeStamp;
}

addEventListener('click', (event) => Object.assign(window, { frameTime: timeFrame(event) }), { capture: true });

/** Waits until work that a kit has put off is done too. */
window.rest = async () => {
  await new Promise((resolve) => setTimeout(resolve, 80));
  await nextFrame();
  await painted();
};
