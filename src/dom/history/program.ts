import { isOnSpare, stateToWrite } from './home.js';

type Write = History['pushState'];

export interface ProgramWatcher {
  /** Is given each push and replace, to run now or later. */
  write(run: () => void, isPush: boolean): void;
  /** Gives true to take a move over. */
  move(delta: number): boolean;
}

/**
 * Stands between the program, mostly its router, and `history`: no event comes early enough to change a write, or
 * tells who made a move.
 */
export function watchProgram(watcher: ProgramWatcher, signal: AbortSignal) {
  const { pushState, replaceState, go, back, forward } = history;

  const writing =
    (original: Write, isPush: boolean): Write =>
    (state, ...rest) => {
      if (signal.aborted) return original.call(history, state, ...rest);
      // A spare that was buried would put the router's count of entries out by one.
      const run = () => (isOnSpare() ? replaceState : original).call(history, stateToWrite(state, isPush), ...rest);
      watcher.write(run, isPush);
    };
  const isTaken = (delta: number) => !signal.aborted && watcher.move(delta);

  const ours = {
    pushState: writing(pushState, true),
    replaceState: writing(replaceState, false),
    go: (delta = 0) => void (isTaken(Math.trunc(delta)) || go.call(history, delta)),
    back: () => void (isTaken(-1) || back.call(history)),
    forward: () => void (isTaken(1) || forward.call(history)),
  };
  Object.assign(history, ours);

  signal.addEventListener('abort', () => {
    for (const [name, original] of Object.entries({ pushState, replaceState, go, back, forward })) {
      // One that a router has wrapped since has to stay, and just passes calls on.
      const key = name as keyof typeof ours;
      if (history[key] === ours[key]) Object.assign(history, { [key]: original });
    }
  });
}
