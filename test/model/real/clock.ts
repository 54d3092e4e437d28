const turn = () => new Promise((resolve) => setImmediate(resolve));

/**
 * Waits until promises and React have nothing left to do. React's scheduler runs on `setImmediate` here. `act` is not
 * used, as it would hold back renders, and so hide a promise that settles before its modal is gone.
 */
export async function quiet() {
  do await turn();
  while (process.getActiveResourcesInfo().includes('Immediate'));
}

/** Takes the place of `setTimeout`. Unlike Vitest's, it lets React finish between two timers of one instant. */
export class Clock {
  now = 0;
  timers = new Map();
  lastId = 0;
  real = { setTimeout, clearTimeout };

  constructor() {
    globalThis.setTimeout = (fire, ms = 0) => {
      this.timers.set(++this.lastId, { at: this.now + ms, ms, fire });
      return this.lastId;
    };
    globalThis.clearTimeout = (id) => this.timers.delete(id) || this.real.clearTimeout.call(undefined, id);
  }

  async advance(ms) {
    const end = this.now + ms;
    for (;;) {
      await quiet();
      const [due] = [...this.timers].filter(([, { at }]) => at <= end).sort(([, a], [, b]) => a.at - b.at);
      this.now = due?.[1].at ?? end;
      if (!due) return;
      this.timers.delete(due[0]);
      due[1].fire();
    }
  }

  restore() {
    Object.assign(globalThis, this.real);
  }
}
