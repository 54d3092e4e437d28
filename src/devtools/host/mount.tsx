import { createRoot, type Root } from 'react-dom/client';
import type { Modals } from '../../core/contract/manager.js';
import { bindingOf } from '../../core/runtime/create-manager.js';
import { modals as defaultModals } from '../../core/runtime/create-modals.js';
import { Panel } from '../panel/panel.js';
import { STYLES } from '../panel/styles.js';
import { Recorder } from '../record/recorder.js';
import { isolate, lendFocus } from './isolate.js';
import { keepPreferences, type Preferences, readPreferences } from './preferences.js';
import { stayOnTop } from './stay-on-top.js';

const TAG = 'mm-devtools';

function createElements() {
  const host = document.createElement(TAG);
  const shadow = host.attachShadow({ mode: 'open' });
  const add = <T extends keyof HTMLElementTagNameMap>(parent: ParentNode, tag: T, className: string) =>
    parent.appendChild(Object.assign(document.createElement(tag), { className }));
  if (shadow.adoptedStyleSheets) {
    // Unlike a <style>, a constructed sheet passes a strict Content-Security-Policy.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    shadow.adoptedStyleSheets = [sheet];
  }
  const frame = add(shadow, 'aside', 'frame');
  frame.setAttribute('aria-label', 'Modal devtools');
  frame.style.setProperty('--others', String(document.getElementsByTagName(TAG).length));
  const toggle = add(frame, 'button', 'toggle');
  toggle.title = 'Modal devtools (Ctrl+Alt+M)';
  const body = add(frame, 'div', 'panel');
  return { host, frame, toggle, body };
}

/**
 * Shows the devtools until the signal aborts. The panel has a React root of its own, so that neither its events nor
 * its faults reach the app. While it is closed there is none, and an app's tests see no update outside `act`.
 */
export function mount(modals: Pick<Modals, 'actor'> | undefined, defaultOpen: boolean, signal: AbortSignal) {
  const { runtime } = bindingOf(modals ?? defaultModals);
  const recorder = new Recorder(runtime, signal);
  const { host, frame, toggle, body } = createElements();
  let preferences = readPreferences(defaultOpen);
  let root: Root | undefined;

  function render() {
    const { isOpen, side } = preferences;
    host.dataset.side = side;
    host.toggleAttribute('data-open', isOpen);
    toggle.setAttribute('aria-expanded', String(isOpen));
    if (isOpen) {
      root ??= createRoot(body, { identifierPrefix: TAG });
      const onMove = () => prefer({ side: side === 'left' ? 'right' : 'left' });
      root.render(<Panel recorder={recorder} onMove={onMove} />);
    } else {
      root?.unmount();
      root = undefined;
    }
  }

  function prefer(change: Partial<Preferences>) {
    preferences = { ...preferences, ...change };
    keepPreferences(preferences);
    render();
  }

  function count() {
    const { length } = runtime.tickets.live.filter(({ kind, within }) => kind === 'modal' && !within);
    toggle.textContent = length > 0 ? `Modals ${length}` : 'Modals';
  }

  function enter() {
    if (!preferences.isOpen) prefer({ isOpen: true });
    toggle.focus();
  }

  toggle.onclick = () => prefer({ isOpen: !preferences.isOpen });
  recorder.subscribe(count);
  count();
  render();
  // In this order, as no listener after `isolate` hears the devtools' keys.
  lendFocus(host, enter, signal);
  isolate(host, signal);
  stayOnTop(host, frame, signal);
  // React does not let a root unmount from within another's commit.
  signal.addEventListener('abort', () => queueMicrotask(() => root?.unmount()));
}
