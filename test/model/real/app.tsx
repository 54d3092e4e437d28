import { createModals, defineModal } from 'modal-machine';
import { answerFor, failed, nameOf, Planned, resolved, tell } from '../outcomes';
import { realOptions, watchedController } from './callbacks';
import { Clock } from './clock';
import { FLOWS } from './flows';
import { Broken, Probe, Stage } from './stage';

/** All but the head, where the default shell puts its few essential styles once and for good. */
const page = () => document.documentElement.cloneNode().outerHTML + document.body.outerHTML;

/** `f0.plan` is a step of `f0`. `f0.plan?` is not: it is a question with a handle of its own. */
const isStepOf = (flow, name = '') => name.startsWith(`${flow}.`) && !name.endsWith('?');

const probes = () => [...document.querySelectorAll('[data-probe]')].map((node) => node.dataset.probe);

/** A real manager under real React, driven through the public API alone. */
export class App {
  calls = [];
  /** The callbacks that ran since the last look. */
  heard = [];
  /** Broken promises of the library that need no model to be seen. */
  faults = [];
  closedWith = new Map();
  /** What each content lent last, by modal id, in the order of their first showing. */
  lent = new Map();
  work = [];
  meddles = true;
  meddled = 0;
  controllers = [watchedController(), watchedController()];
  everyController = [...this.controllers];
  clock = new Clock();

  constructor({ strict, defaults }, screen) {
    Object.assign(this, { strict, screen });
    const lazy = (id) =>
      defineModal({ id, load: () => this.startWork(id, 'load', { yes: Probe, no: { default: Probe } }) });
    this.modals = createModals({
      defaults,
      registry: { lazyA: lazy('lazyA'), lazyB: lazy('lazyB') },
      onError: (error) => {
        if (error instanceof Planned) this.heard.push(`onError ${error.message}`);
        else this.faults.push(`onError got ${error?.stack ?? error}`);
      },
    });
    this.render(false);
    this.emptyPage = page();
  }

  render(mounted) {
    this.screen.render(<Stage app={this} mounted={mounted} />);
  }

  lend(id, loan) {
    // A joined call changes the title, but not the name.
    const name = this.lent.get(id)?.name ?? this.calls.find(({ handle }) => handle.id === id)?.name ?? loan.title;
    this.lent.set(id, { ...loan, name });
  }

  shown(name) {
    return [...this.lent.values()].findLast((loan) => loan.name === name);
  }

  /** A promise that the action `finish` settles: with one of `values`, or with an error named `what`. */
  startWork(label, what, values) {
    const name = `${label} #${this.work.filter((other) => other.label === label).length}`;
    return new Promise((resolve, reject) => {
      const end = (how) => (how === 'throw' ? reject(new Planned(what)) : resolve(values[how]));
      this.work.push({ label, name, end });
    });
  }

  track(name, kind, options, call) {
    const turnedAway = options.signal?.aborted;
    const handle = call();
    const record = { name, kind, handle, turnedAway };
    this.calls.push(record);
    handle.outcome.then((outcome) => Object.assign(record, { outcome }));
    handle.then(resolved, failed).then((result) => {
      record.result = result;
    });
    const checkGone = () => {
      const first = this.calls.find((other) => other.handle.id === handle.id).name;
      const left = probes().filter((id) => id === handle.id || isStepOf(first, this.lent.get(id)?.name));
      if (left.length > 0) this.faults.push(`${name} settled while it was in the document`);
      if (!this.closedWith.has(first)) this.faults.push(`${name} settled before onClosed`);
    };
    handle.then(checkGone, checkGone);
  }

  open({ name, content, validate, within, options: given = {} }) {
    const modals = (within && this.shown(within)?.modals) || this.modals;
    const options = realOptions(this, name, given);
    const props = { title: name, message: name };
    const validators = {
      even: (text) => (text % 2 === 0 ? undefined : 'invalid'),
      slow: () => this.startWork(`${name} validate`, 'validate', { no: 'invalid' }),
    };
    if (content === 'prompt') props.validate = validators[validate];
    if (content === 'choose') props.choices = Object.fromEntries([...'0123456789'].map((key) => [key, key]));
    const component = { plain: Probe, broken: Broken, lazyA: 'lazyA', lazyB: 'lazyB' }[content];
    this.track(name, content, options, () =>
      component ? modals.open(component, props, options) : modals[content](props, options),
    );
  }

  run({ name, flow, options: given = {}, steps = {} }) {
    const task = (label, signal) => {
      signal.addEventListener('abort', () => this.heard.push(`${label} aborted`));
      return this.startWork(label, 'task', { yes: 'done', no: 'done' });
    };
    const machine = FLOWS[flow](name, (step, how) => realOptions(this, step, steps, how), task);
    const options = realOptions(this, name, given, { isFlow: true });
    this.track(name, flow, options, () => this.modals.run(machine, options));
  }

  /** What a callback does to the manager from inside it. */
  meddle(deed, caller) {
    // Without a limit, a step that dismisses itself and a flow that takes the dismissal would go round for ever.
    if (!this.meddles || ++this.meddled > 30) return;
    const name = `x${this.meddled}`;
    const deeds = {
      dismissSelf: () => this.calls.find((call) => call.name === caller.split('.')[0])?.handle.dismiss(),
      open: () => this.open({ name, content: 'plain' }),
      openQueued: () => this.open({ name, content: 'plain', options: { queue: true } }),
      replace: () => this.open({ name, content: 'plain', options: { key: 'a', onDuplicate: 'replace' } }),
      run: () => this.run({ name, flow: 'wizard' }),
      abort: () => this.perform({ do: 'abort', signal: 0, renew: true }),
    };
    (deeds[deed] ?? (() => this.perform({ do: deed })))();
  }

  perform(action) {
    const { modal, crash } = this.shown(action.on) ?? {};
    const kind = this.calls.find(({ name }) => name === action.on)?.kind ?? (action.on?.endsWith('?') && 'confirm');
    const actions = {
      open: () => this.open(action),
      run: () => this.run(action),
      answer: () => modal?.resolve(answerFor(kind, action.value)),
      cancel: () => modal?.dismiss(action.reason),
      fail: () => modal?.reject(new Planned('control')),
      crash: () => crash?.(),
      report: () => modal?.[action.what](),
      back: () => modal?.back(),
      send: () => modal?.send({ type: action.type }),
      finish: () => {
        const work = this.work.find(({ name }) => name === action.work);
        if (work) Object.assign(work, { finished: true }).end(action.how);
      },
      wait: () => this.clock.advance(action.ms),
      handle: () => this.useHandle(action),
      dismissTop: () => this.modals.dismiss(),
      dismissAll: () => this.modals.dismissAll(),
      abort: () => {
        const controller = this.controllers[action.signal];
        if (action.renew) this.controllers[action.signal] = watchedController();
        this.everyController.push(this.controllers[action.signal]);
        controller.abort();
      },
      preload: () => void this.modals.preload(action.content),
      mount: () => this.render(true),
      unmount: () => this.render(false),
      stop: () => Object.assign(this, { meddles: false }).modals.stop(),
    };
    return actions[action.do]();
  }

  useHandle({ on, method, value }) {
    const { handle, kind } = this.calls.find(({ name }) => name === on);
    if (method === 'update') handle.update({ message: `update ${value}` });
    else if (method === 'resolve') handle.resolve(answerFor(kind, value));
    else if (method === 'reject') handle.reject(new Planned('handle'));
    else if (method === 'byId') this.modals.dismiss(handle.id);
    else handle.dismiss();
  }

  /** All that can be seen from outside, in the form that `Model.look` gives it. */
  look() {
    const present = probes();
    return {
      screen: [...this.lent]
        .filter(([id]) => present.includes(id))
        .map(([, { name, text, modal }]) => ({
          name,
          text,
          state: modal.state,
          isTop: modal.isTop,
          error: nameOf(modal.error),
          ...(modal.isOpen && { pending: modal.pending, canGoBack: modal.canGoBack }),
        })),
      calls: this.calls.map(({ name, outcome, result }) => `${name}: ${tell(outcome)}, promise ${tell(result)}`),
      work: this.work.flatMap(({ name, finished }) => (finished ? [] : name)).sort(),
      heard: this.heard.splice(0).sort(),
    };
  }

  /** What is still there, for a moment when nothing should be. */
  leftovers() {
    const root = this.modals.actor.getSnapshot();
    return [
      ...(root.status === 'error' ? [`a root that failed with ${root.error?.stack}`] : []),
      ...Object.entries(root.children).flatMap(([id, child]) => (child ? `the actor ${id}` : [])),
      ...this.calls.flatMap(({ name, handle, result, turnedAway }) => [
        ...(result ? [] : [`the promise of ${name}`]),
        // XState leaves the snapshot of an actor that never started as 'active'.
        ...(handle.actor.getSnapshot().status === 'active' && !turnedAway ? [`the running actor of ${name}`] : []),
        ...(this.modals.get(handle.id) ? [`the handle of ${name}`] : []),
      ]),
      ...[...this.clock.timers.values()].map(({ ms }) => `a timer of ${ms} ms`),
      ...this.everyController.flatMap(({ listeners }) => [...listeners].map(() => 'an abort listener')),
      ...(page() === this.emptyPage ? [] : [page()]),
    ];
  }

  async dispose() {
    this.perform({ do: 'stop' });
    this.screen.render(null);
    await this.clock.advance(0).finally(() => this.clock.restore());
  }
}
