import type { Stamp } from './format.js';

type Release = () => Promise<unknown>;

/**
 * What the tabs that show one record know of each other, through Web Locks. The storage alone will not do: a tab may
 * read a stale copy of `localStorage`, and a record that is gone may have been finished or only cancelled.
 *
 * Each tab holds a shared lock named after the record's turn. The tab that takes the next turn steals that lock, which
 * the others hear of even if it then closes. It also holds a second lock for as long as its task runs.
 */
export class Tabs {
  /** Another tab has started or ended a task. */
  isOvertaken = false;
  private locks: LockManager | undefined = globalThis.navigator?.locks;
  private presence: { name: string; held: Promise<Release | undefined> } | undefined;
  private work: Release | undefined;
  private readonly name: string;

  constructor(key: string) {
    this.name = `modal-machine:${key}`;
  }

  get areKnown() {
    return Boolean(this.locks);
  }

  /** Keeps other tabs from the record until the returned function is called. */
  enter() {
    return this.hold(this.name, {});
  }

  /** Says that this tab shows the record at this turn. */
  join({ run, turn }: Stamp) {
    void this.leaveTurn();
    const name = `${this.name}:${run}:${turn}`;
    if (this.locks) this.presence = { name, held: this.hold(name, { mode: 'shared' }) };
  }

  /** Tells the other tabs that the turn they show is over. */
  async endTurn() {
    const name = this.presence?.name;
    await this.leaveTurn();
    if (name) await (await this.hold(name, { steal: true }, false))?.();
  }

  /** Takes the right to run tasks, unless another tab has it or has had it. */
  async claimWork({ run }: Stamp) {
    await this.presence?.held;
    this.work ??= await this.hold(`${this.name}:${run}`, { ifAvailable: true });
    // The news of a theft may still be on its way.
    const { held } = (await this.locks?.query().catch(() => undefined)) ?? {};
    const isPresent = !held || held.some(({ name }) => name === this.presence?.name);
    if (this.locks && !(this.work && isPresent)) this.isOvertaken = true;
  }

  async endWork() {
    const release = this.work;
    this.work = undefined;
    await release?.();
  }

  async leave() {
    await Promise.all([this.leaveTurn(), this.endWork()]);
  }

  private async leaveTurn() {
    const held = this.presence?.held;
    this.presence = undefined;
    await (await held)?.();
  }

  private hold(name: string, options: LockOptions, mindsTheft = true) {
    return new Promise<Release | undefined>((resolve) => {
      if (!this.locks) return resolve(undefined);
      const ended: Promise<unknown> = this.locks
        .request(name, options, (lock) => {
          if (!lock) return resolve(undefined);
          return new Promise<void>((release) =>
            resolve(() => {
              release();
              return ended;
            }),
          );
        })
        .catch((error) => {
          // A sandboxed frame has locks, and may not use them.
          if (error?.name !== 'AbortError') this.locks = undefined;
          else if (mindsTheft) this.isOvertaken = true;
          resolve(undefined);
        });
    });
  }
}
