import { dismissed, failed, resolved, tell } from '../outcomes';
import { Modal } from './modal';

/** The three flows of `real/flows.ts`, as tables. `back` names a step, or is `'trail'` for the path taken. */
const CHARTS = {
  wizard: {
    start: ['plan'],
    plan: { next: (answer) => (answer % 2 === 0 ? 'card' : 'review'), back: 'trail' },
    card: { next: () => 'pay', back: 'trail' },
    pay: { task: true, next: () => 'review', onError: 'retry' },
    retry: { next: () => 'pay', back: 'trail' },
    review: { next: () => 'end', back: 'trail' },
  },
  chart: {
    start: ['first'],
    first: { next: () => 'inner', skip: 'save', break: true },
    inner: { next: () => 'save', back: 'first', onDismiss: 'first', onError: 'first' },
    save: { task: true, next: () => 'end' },
  },
  pair: {
    start: ['left', 'right'],
    left: { next: () => 'end' },
    right: { next: () => 'end' },
  },
};

/** What the design says of one run of a flow. */
export class Flow {
  isFlow = true;
  state = 'waiting';
  /** The modal or task of each active state. */
  active = new Map();
  /** The answers on the path taken, as `[step, answer]`. */
  trail = [];

  constructor(model, { name, kind, options, steps }) {
    Object.assign(this, { model, name, kind, options, steps, chart: CHARTS[kind] });
  }

  start() {
    for (const step of this.chart.start) this.enter(step);
  }

  enter(step) {
    if (step === 'end') {
      if (this.active.size === 0) this.end(resolved(Object.fromEntries(this.trail)));
      return;
    }
    const name = `${this.name}.${step}`;
    if (this.chart[step].task) {
      const end = (how) => this.follow(step, how === 'throw' ? failed('task') : resolved('done'));
      this.active.set(step, this.model.work.start(name, end));
    } else {
      const options = { ...this.model.defaults, ...this.steps };
      const modal = Object.assign(new Modal(this.model, { name, kind: 'plain', options, flow: this }), { step });
      this.active.set(step, modal);
      this.model.live.push(modal);
    }
  }

  leave(step, outcome = dismissed('abort'), atOnce = false) {
    const left = this.active.get(step);
    this.active.delete(step);
    if (left instanceof Modal) return left.end(outcome, atOnce);
    left.abandoned = true;
    this.model.heard.push(`${left.label} aborted`);
  }

  isAt(modal) {
    return this.active.get(modal.step) === modal;
  }

  stepEnded(modal) {
    if (this.isAt(modal)) this.follow(modal.step, modal.outcome);
  }

  follow(step, outcome) {
    const route = this.chart[step];
    this.active.delete(step);
    if (outcome.status === 'resolved') {
      this.trail.push([step, outcome.value]);
      return this.enter(route.next(outcome.value));
    }
    const next = outcome.status === 'failed' ? route.onError : route.onDismiss;
    if (next) this.enter(next);
    else this.end(outcome);
  }

  /** Where Back leads from this step, and how much of the trail it keeps. */
  wayBack(modal) {
    const { back } = this.chart[modal.step];
    if (!this.isAt(modal) || !back) return undefined;
    if (back !== 'trail') return { step: back, kept: this.trail.length };
    const kept = this.trail.findLastIndex(([step]) => !this.chart[step].task);
    return kept < 0 ? undefined : { step: this.trail[kept][0], kept };
  }

  /** Says whether the flow took it. */
  back(modal) {
    const way = this.wayBack(modal);
    if (!way) return false;
    this.leave(modal.step);
    this.trail.length = way.kept;
    this.model.seen.push('a step back');
    this.enter(way.step);
    return true;
  }

  send(modal, type) {
    const route = this.chart[modal.step];
    if (!this.isAt(modal) || !route[type]) return;
    if (type === 'break') return this.end(failed('action'));
    this.leave(modal.step);
    this.enter(route[type]);
  }

  end(outcome, atOnce = false) {
    if (this.outcome) return;
    this.outcome = outcome;
    this.state = 'closing';
    for (const step of [...this.active.keys()])
      this.leave(step, outcome.status === 'dismissed' ? outcome : undefined, atOnce);
  }

  close() {
    this.state = 'closed';
    this.model.remove(this);
    this.model.callBack(this, 'onClosed', tell(this.outcome));
  }
}
