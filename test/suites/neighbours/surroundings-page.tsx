// A page with smooth scrolling, and a player that can fill the screen.
import Lenis from 'lenis';
import 'lenis/dist/lenis.css';
import { ModalProvider, modals } from 'modal-machine';
import 'modal-machine/styles.css';
import { createRoot } from 'react-dom/client';
import './page.css';

if (location.search === '?lenis') new Lenis({ autoRaf: true });

async function ask() {
  window.answer = await modals.confirm('Stop watching?');
}

const Long = () => <h2 style={{ height: 2000 }}>Terms</h2>;

createRoot(document.getElementById('root')).render(
  <ModalProvider>
    <header>
      <button type="button" onClick={() => modals.open(Long)}>
        Terms
      </button>
      <div id="player" style={{ background: 'teal' }}>
        <button type="button" onClick={({ currentTarget }) => currentTarget.parentElement.requestFullscreen()}>
          Full screen
        </button>
        <button type="button" onClick={ask}>
          Ask
        </button>
      </div>
    </header>
    <main />
  </ModalProvider>,
);
