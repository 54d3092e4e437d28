import { answerFor, dismissed, failed, resolved, resultOf, tell } from '../outcomes';
import { Agenda, Work } from './agenda';
import { Flow } from './flow';
import { Modal } from './modal';
import { Patience } from './patience';

/** What the design says of a manager, with no XState, no React and no promise. */
export class Model {
  /** Modals and flows that have not closed, oldest first. */
  live = [];
  /** What has its turn, lowest first: modals, loading ones too, and flows from their first step to their end. */
  stack = [];
  everShown = [];
  calls = [];
  /** The callbacks that ran since the last look. */
  heard = [];
  /** Cases that this sequence reached, and that no outcome shows. */
  seen = [];
  /** What promises will do once the present action is over. */
  later = [];
  agenda = new Agenda();
  work = new Work();
  patience = new Patience(this);
  code = { lazyA: 'absent', lazyB: 'absent' };
  signals = [{}, {}];

  constructor({ defaults }) {
    this.defaults = defaults;
  }

  get top() {
    return this.stack.findLast((entry) => !entry.outcome);
  }

  get screen() {
    return this.stack.filter((entry) => !entry.isFlow && entry.state !== 'waiting');
  }

  get queue() {
    const waiting = this.live.filter((entry) => !this.stack.includes(entry) && !entry.outcome && !entry.flow);
    return waiting.toSorted((a, b) => (b.options.priority ?? 0) - (a.options.priority ?? 0));
  }

  raise(entry) {
    this.stack = [...this.stack.filter((other) => other !== entry), entry];
  }

  shown(name) {
    return this.everShown.findLast((modal) => modal.name === name);
  }

  /** Flows have keys of their own. */
  holderOf(key, isFlow) {
    return key && this.live.find((entry) => !entry.outcome && entry.isFlow === isFlow && entry.options.key === key);
  }

  callBack(entry, callback, detail = '') {
    if (entry.isQuestion) return;
    this.heard.push(`${entry.name} ${callback} ${detail}`.trim());
    if (entry.options[callback] === 'throw') this.heard.push(`onError ${callback}`);
  }

  remove(entry) {
    this.live = this.live.filter((other) => other !== entry);
    this.stack = this.stack.filter((other) => other !== entry);
  }

  /** The confirm that a guard or a save opens. */
  ask(name) {
    const question = new Modal(this, { name, kind: 'confirm', options: { ...this.defaults, queue: false } });
    this.live.push(Object.assign(question, { isQuestion: true }));
    return question;
  }

  add(entry) {
    const { key, onDuplicate, signal } = entry.options;
    // A call whose signal is already aborted neither joins nor replaces anything.
    const holder = this.signals[signal]?.aborted ? undefined : this.holderOf(key, entry.isFlow);
    const joins = holder && onDuplicate !== 'replace';
    const target = joins ? Object.assign(holder, { text: entry.name, validate: entry.validate }) : entry;
    this.calls.push({ name: entry.name, entry: target });
    this.patience.note(entry, target);
    if (joins && entry.within && this.stack.includes(entry.within))
      target.options = { ...target.options, queue: false };
    if (joins) this.seen.push('a join');
    else {
      holder?.end(dismissed('replaced'));
      this.live.push(entry);
    }
    if (signal !== undefined) {
      if (this.signals[signal].aborted) return target.end(dismissed('abort'));
      this.signals[signal].entries = [...(this.signals[signal].entries ?? []), target];
    }
    if (joins) return;
    if (entry.isFlow) entry.start();
    else entry.code = this.load(entry.kind);
  }

  load(kind, isPreload = false) {
    if (this.code[kind] === 'absent') this.code[kind] = { preloads: 0 };
    const loading = this.code[kind];
    if (typeof loading !== 'object') return;
    if (isPreload) loading.preloads++;
    loading.work ??= this.work.start(kind, (how) => {
      this.code[kind] = how === 'throw' ? 'absent' : 'ready';
      if (how !== 'throw') return;
      this.heard.push(...Array(loading.preloads).fill('onError load'));
    });
    return loading.work;
  }

  endAll(reason, atOnce) {
    // Flows first, so that none takes the dismissal of its step and goes on.
    const flows = this.live.filter((entry) => entry.isFlow);
    for (const entry of [...flows, ...this.live]) entry.end(dismissed(reason), atOnce);
  }

  /** Gives the turn to whatever may have it now. Says whether anything changed. */
  advance() {
    const finished = this.live.find(
      (flow) => flow.isFlow && flow.outcome && !this.live.some((modal) => modal.flow === flow),
    );
    finished?.close();
    if (finished || !this.mounted) return Boolean(finished);

    const next = this.nextInTurn();
    if (next) {
      this.raise(next);
      if (!next.isFlow && !next.code) next.show();
      return true;
    }
    // Code arrives through a promise, so a lazy modal comes on top of what gets its turn in the same tick.
    const loaded = this.stack.find((entry) => entry.state === 'waiting' && entry.code?.how);
    loaded?.show();
    return Boolean(loaded);
  }

  nextInTurn() {
    const hasTurn = (entry) => this.stack.includes(entry);
    const waiting = this.live.filter((entry) => !hasTurn(entry) && !entry.outcome);
    const free =
      waiting.find((step) => hasTurn(step.flow)) ?? waiting.find((entry) => !entry.flow && !entry.options.queue);
    if (free || this.stack.length > 0) return free;

    const queue = waiting.filter((entry) => !entry.flow);
    const [first] = this.queue;
    if (queue.length > 1) this.seen.push(first === queue[0] ? 'a turn by order' : 'a turn by priority');
    return first;
  }

  settle() {
    for (;;) {
      const hasAdvanced = this.advance();
      this.patience.review();
      if (hasAdvanced) continue;
      if (this.later.length === 0) return;
      this.later.shift()();
    }
  }

  wait(ms) {
    const end = this.agenda.now + ms;
    this.settle();
    for (let timer = this.agenda.takeDue(end); timer; timer = this.agenda.takeDue(end)) {
      timer.fire();
      this.settle();
    }
  }

  perform(action) {
    const modal = this.shown(action.on);
    const { name, options, value } = action;
    const actions = {
      open: () => {
        const all = { ...this.defaults, ...options, ...(action.within && { queue: false }) };
        const validate = action.validate && { manner: action.validate, of: name };
        const opened = new Modal(this, { name, kind: action.content, options: all, validate });
        this.add(Object.assign(opened, { within: this.shown(action.within) }));
      },
      run: () =>
        this.add(
          new Flow(this, { name, kind: action.flow, options: { ...this.defaults, ...options }, steps: action.steps }),
        ),
      answer: () => modal.answer(answerFor(modal.kind, value)),
      cancel: () => modal.request(action.reason),
      fail: () => modal.end(failed('control')),
      crash: () => modal.crash(),
      report: () => modal[action.what](),
      back: () => modal.flow?.wayBack(modal) && modal.request('back'),
      send: () => modal.flow?.send(modal, action.type),
      finish: () => this.work.finish(action.work, action.how),
      wait: () => this.wait(action.ms),
      handle: () => this.useHandle(action),
      dismissTop: () => (this.mounted ? this.top : this.live.at(-1))?.end(dismissed('api')),
      dismissAll: () => this.endAll('api'),
      abort: () => {
        const signal = this.signals[action.signal];
        signal.aborted = true;
        for (const entry of signal.entries ?? []) entry.end(dismissed('abort'));
        if (action.renew) this.signals[action.signal] = {};
      },
      preload: () => this.load(action.content, true),
      mount: () => Object.assign(this, { mounted: true }),
      unmount: () => Object.assign(this, { mounted: false }).endAll('unmount', true),
      stop: () => this.endAll('api', true),
    };
    actions[action.do]();
    this.wait(0);
  }

  useHandle({ on, method, value }) {
    const { entry } = this.calls.find(({ name }) => name === on);
    if (method === 'update') entry.text = entry.outcome ? entry.text : `update ${value}`;
    else if (method === 'resolve') entry.end(resolved(answerFor(entry.kind, value)));
    else entry.end(method === 'reject' ? failed('handle') : dismissed('api'));
  }

  /** All that can be seen from outside, in the form that `App.look` gives it. */
  look() {
    return {
      screen: this.screen.map((modal) => ({
        name: modal.name,
        text: modal.text,
        state: modal.state,
        isTop: modal === this.top,
        error: modal.error,
        ...(modal.isOpen && {
          pending: modal.pending,
          canGoBack: Boolean(modal.flow?.wayBack(modal)),
        }),
      })),
      calls: this.calls.map(
        ({ name, entry }) =>
          `${name}: ${tell(entry.outcome)}, promise ${tell(entry.state === 'closed' ? resultOf(entry.kind, entry.outcome) : undefined)}`,
      ),
      work: this.work.unfinished.map(({ name }) => name).sort(),
      heard: this.heard.splice(0).sort(),
    };
  }
}
