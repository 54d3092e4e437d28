import { Planned, tell } from '../outcomes';
import { SHELLS } from './stage';

const ORDER = ['onOpened', 'onClosing', 'onClosed'];

/** An AbortController that knows which listeners its signal has. */
export function watchedController() {
  const controller = new AbortController();
  const { signal } = controller;
  const { addEventListener, removeEventListener } = signal;
  const listeners = new Set();
  signal.addEventListener = (type, listener, options) => {
    listeners.add(listener);
    if (options?.once) addEventListener.call(signal, type, () => listeners.delete(listener));
    addEventListener.call(signal, type, listener, options);
  };
  signal.removeEventListener = (type, listener, options) => {
    listeners.delete(listener);
    removeEventListener.call(signal, type, listener, options);
  };
  return Object.assign(controller, { listeners });
}

/** A guard or a save in the given manner. */
function slowCallback(app, name, what, manner, { modals, signal }) {
  if (manner === 'throw') throw new Planned(what);
  if (manner !== 'slow' && manner !== 'ask') return manner !== 'refuse';
  signal.addEventListener('abort', () => app.heard.push(`${name} ${what} aborted`));
  if (manner === 'slow') return app.startWork(`${name} ${what}`, what, { yes: true, no: false });
  return modals.confirm(`${name}?`, { queue: true }).catch(() => Promise.reject(new Planned(what)));
}

/** Turns the options of a command into real ones, whose callbacks tell the app that they ran. */
export function realOptions(app, name, given, { isFlow = false, reused = false } = {}) {
  const { shell, signal, beforeDismiss, onSubmit } = given;
  const options = { ...given, shell: SHELLS[shell], signal: app.controllers[signal]?.signal };
  let reached = -1;
  for (const callback of isFlow ? ['onClosed'] : ORDER) {
    options[callback] = (outcome) => {
      const place = ORDER.indexOf(callback);
      if (place <= reached && !reused) app.faults.push(`${name}: ${callback} came after ${ORDER[reached]}`);
      reached = place;
      app.heard.push(`${name} ${callback} ${callback === 'onOpened' ? '' : tell(outcome)}`.trim());
      if (callback === 'onClosed') app.closedWith.set(name, outcome);
      if (given[callback] === 'throw') throw new Planned(callback);
      if (given[callback]) app.meddle(given[callback], name);
    };
  }
  if (beforeDismiss) {
    options.beforeDismiss = (request) => {
      app.heard.push(`${name} beforeDismiss ${request.reason}`);
      return slowCallback(app, name, 'beforeDismiss', beforeDismiss, request);
    };
  }
  if (onSubmit) {
    options.onSubmit = (value, tools) => {
      app.heard.push(`${name} onSubmit ${value}`);
      return slowCallback(app, name, 'onSubmit', onSubmit, tools);
    };
  }
  return options;
}
