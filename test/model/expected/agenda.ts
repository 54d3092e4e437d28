/** The model's timers. */
export class Agenda {
  now = 0;
  timers = [];

  /** Gives a function that cancels it. */
  after(ms, fire) {
    const timer = { at: this.now + ms, fire };
    this.timers.push(timer);
    return () => {
      this.timers = this.timers.filter((other) => other !== timer);
    };
  }

  /** Removes the earliest timer that is due by `end`, and moves to its time. Without one, moves to `end`. */
  takeDue(end) {
    const [timer] = this.timers.filter(({ at }) => at <= end).sort((a, b) => a.at - b.at);
    this.timers = this.timers.filter((other) => other !== timer);
    this.now = timer?.at ?? end;
    return timer;
  }
}

/** Slow callbacks, tasks and loads, which end when the sequence says so. */
export class Work {
  all = [];

  get unfinished() {
    return this.all.filter(({ how }) => !how);
  }

  /** `end` gets 'yes', 'no' or 'throw'. */
  start(label, end) {
    const work = { label, name: `${label} #${this.all.filter((other) => other.label === label).length}`, end };
    this.all.push(work);
    return work;
  }

  finish(name, how) {
    const work = this.unfinished.find((other) => other.name === name);
    if (!work) return;
    work.how = how;
    if (!work.abandoned) work.end(how);
  }
}
