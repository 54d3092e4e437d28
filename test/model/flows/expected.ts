// What the user should see and hear, given the path: the part of the model that knows of work, guards and controls.
import { before } from './app';
import { lineOf, Path } from './path';
import { digest } from './shapes';

const showsModals = (step) => step.kind === 'modal' || Boolean(step.inner?.steps.some(showsModals));

export class Expected {
  heard = [];
  /** The answer that the current step's `onSubmit` has. */
  submitted;
  /** The outside world has changed since the step came, so its controls may be out of date. */
  isStale = false;
  count = 0;

  constructor({ shape, input }) {
    this.path = new Path(shape, input);
    this.arrive();
  }

  get isBusy() {
    return this.path.at.kind === 'task' || this.submitted !== undefined;
  }

  /** Turns a random command into an action that can be taken now. */
  aim({ do: verb, sign = '-', fails, rejects, turn, pick, ...rest }) {
    const { path, isBusy } = this;
    const value = `${++this.count}${sign}`;
    if (verb === 'forward') {
      // Most is to be found near the end, where there are answers to keep. So the walk lingers there.
      if (!isBusy && this.count % 8 > 0 && this.wouldEnd(value, rejects)) return this.aim({ do: turn, pick, ...rest });
      return { do: isBusy ? (fails ? 'fail' : 'finish') : rejects ? 'reject' : 'answer', value };
    }
    if (verb === 'type') return isBusy ? undefined : { do: verb, value };
    if (verb === 'flip') return isBusy ? undefined : { do: verb };
    // A dismissal that no step takes ends the run, and so comes seldom.
    if (verb === 'dismiss') {
      const isTaken = lineOf(path.at).some(({ onDismiss }) => onDismiss);
      return !isBusy && (isTaken || this.count % 4 === 0) ? { do: verb, ...rest } : undefined;
    }
    if (verb === 'back') return { do: verb, ...rest };
    const all = lineOf(path.at).flatMap(({ flow }) => flow.steps);
    const allowed = isBusy ? [] : all.filter((step) => this.destination(verb, step));
    const steps = pick % 5 > 0 && allowed.length > 0 ? allowed : all;
    return { do: verb, to: steps[Math.floor(pick / 5) % steps.length].name, ...rest };
  }

  wouldEnd(value, rejects) {
    const path = this.path.copy();
    path.leave(path.at, rejects ? 'failed' : 'answered', value);
    return !path.at;
  }

  destination(verb, step) {
    const { path } = this;
    if (verb === 'back') return path.back();
    if (lineOf(path.at).includes(step)) return undefined;
    return verb === 'goTo' ? path.goTo(step) : path.startEdit(step);
  }

  perform({ do: verb, value, to, refused }) {
    const { path, submitted } = this;
    const { at } = path;
    this.heard = [];
    const mayLeave = (reason) => {
      this.heard.push(`ask ${at.name} ${reason}`);
      return !refused;
    };
    if (verb === 'type') {
      this.draft = value;
      return;
    }
    if (verb === 'flip') {
      path.world = !path.world;
      this.isStale = true;
      return;
    }
    if (verb === 'answer' && at.submits) {
      this.submitted = value;
      return this.heard.push(`start ${at.name} submit`);
    }
    if (verb === 'answer' || verb === 'finish') path.answer(submitted ?? value);
    else if (verb === 'fail' && submitted) {
      this.submitted = undefined;
      return;
    } else if (verb === 'fail' || verb === 'reject') path.divert('failed', value);
    else if (verb === 'dismiss') {
      if (!mayLeave('cancel')) return;
      this.keepDraft();
      path.divert('dismissed', 'cancel');
    } else {
      const step = lineOf(at)
        .flatMap(({ flow }) => flow.steps)
        .find(({ name }) => name === to);
      if (this.isBusy || !this.destination(verb, step) || !mayLeave('back')) return;
      this.keepDraft();
      this.path = this.destination(verb, step);
    }
    this.arrive();
  }

  keepDraft() {
    if (this.draft) this.path.note({ draft: this.draft });
  }

  arrive() {
    const { path } = this;
    Object.assign(this, { submitted: undefined, draft: undefined, isStale: false });
    path.isEditOpen();
    path.inherit();
    if (path.at?.kind === 'task') this.heard.push(`start ${path.at.name} ${digest(path.scope(path.at.flow))}`);
    if (path.at?.kind === 'modal') this.lastModal = path.at.name;
  }

  /** The current modal's props and control. */
  step() {
    const { path } = this;
    const { at, log, previous } = path;
    const position = log.filter(({ step }) => step?.kind === 'modal').length + 1;
    return { name: at.name, facts: digest(before(path.scope(at.flow), at.name)), position, previous };
  }

  /** The flow control, which counts a nested flow as one step, and no task. */
  control() {
    const { path, isBusy } = this;
    const [current] = lineOf(path.at);
    const { visits, answers } = path.scope(path.flow);
    const showedModal = (visit) =>
      path.spanOf(path.log.indexOf(visit)).some((at) => path.log[at].step.kind === 'modal');
    const taken = [...visits.filter(showedModal).map(({ step }) => step), ...(showsModals(current) ? [current] : [])];
    return { taken: taken.map(({ name }) => name), answers, pending: isBusy };
  }

  /** The steps ahead that are never skipped, and that no branch leads past. */
  unavoidable() {
    const { steps } = this.path.flow;
    const isPassedBy = (step) =>
      steps.some(({ name, branch }) => name < step.name && (branch === 'end' || branch > step.name));
    const ahead = steps.slice(steps.indexOf(lineOf(this.path.at)[0]) + 1);
    return ahead.filter((step) => showsModals(step) && !step.skip && !isPassedBy(step)).map(({ name }) => name);
  }

  /** The moves that the controls should offer. A step that lies only on another round of a loop need not be listed. */
  offers(listed) {
    const { path, isBusy } = this;
    const hasLoop = path.flow.steps.some(({ name, branch }) => branch !== 'end' && branch <= name);
    const shown = path.flow.steps.filter(({ name }) => !hasLoop || listed.includes(name));
    const steps = shown.filter((step) => !isBusy && this.destination('goTo', step));
    return { canGoBack: Boolean(path.back()), canGoTo: steps.map(({ name }) => name) };
  }
}
