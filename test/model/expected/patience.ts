/** What the design says of a queue that waits while the user can only wait too. */
export class Patience {
  constructor(model) {
    this.model = model;
  }

  /** The saves, checks and tasks under way in a modal or flow. */
  workOf(entry) {
    if (entry.outcome) return [];
    const all = entry.isFlow ? [...entry.active.values()].filter(({ label }) => label) : [entry.busy, entry.validation];
    return all.filter(Boolean);
  }

  /** Notes whose work may be waiting for a call. */
  note(entry, holder = entry) {
    const owner = this.model.live.findLast((other) => other !== entry && other !== entry.flow && this.workOf(other)[0]);
    if (owner) holder.during = owner;
  }

  /** Keeps the timer in line with the screen and the queue. */
  review() {
    const { top, live, agenda } = this.model;
    for (const entry of live) if (entry.during && !this.workOf(entry.during)[0]) entry.during = undefined;
    const queue = this.model.queue;
    const isStalled = queue[0] && top && (top.isFlow || top.state === 'waiting' || this.workOf(top)[0]);
    const ms = isStalled ? (queue.some(({ during }) => during) ? 300 : 5000) : undefined;
    if (ms === this.ms) return;
    this.ms = ms;
    this.cancel?.();
    if (!ms) return;
    this.cancel = agenda.after(ms, () => {
      const next = this.model.queue.find(({ during }) => during) ?? this.model.queue[0];
      next.options = { ...next.options, queue: false };
      this.ms = undefined;
      this.model.seen.push('a turn out of patience');
    });
  }
}
