// Where a flow should be after each move. It shares no code with the library, and little of its shape: nested flows
// are brackets in one flat log, and what the user gave is noted by step and round, and never erased.
import { digest, isOdd, skips } from './shapes';

/** Gives each step its `flow` and its usual `next`, and each nested flow its `owner`. */
function link(shape, owner?) {
  const flow = { ...shape, owner };
  flow.steps = shape.steps.map((given, index) => {
    const step = { ...given, flow, next: shape.steps[index + 1]?.name ?? 'end' };
    return Object.assign(step, { inner: given.inner && link(given.inner, step) });
  });
  return flow;
}

const named = (flow, name) => flow.steps.find((step) => step.name === name);

/** A step with the nested flows around it, outermost first. */
export const lineOf = (step) => (step ? [...lineOf(step.flow.owner), step] : []);

const isWithin = (step, flow) => lineOf(step).some((outer) => outer.flow === flow);

function leadsTo(step, goal, seen = new Set()) {
  if (!step || seen.has(step)) return false;
  seen.add(step);
  return step === goal || [step.branch, step.next].some((name) => leadsTo(named(step.flow, name), goal, seen));
}

/** The steps that may come right after one, with `undefined` for the end. */
function landings({ flow, branch, next }) {
  const targets = [branch ?? next, next].map((name) => named(flow, name));
  return targets.flatMap((target) => [target, ...(target?.skip ? landings(target) : [])]);
}

export class Path {
  /** `{ step, did, value }`. A step was `answered`, `failed` or `dismissed`, and a nested flow `entered` before that. */
  log = [];
  /** The modal or task that the flow is at, or else how it ended. */
  at;
  ending;
  /** `{ answer, draft }` by step and round. */
  notes = new Map();
  /**
   * The innermost edit that is under way, within its `outer` one. Until the edited step is left, `before` is the path
   * to restore. It passes no step of `pausedIn`, a nested flow in which the user has moved by hand.
   */
  edit;
  world = false;

  constructor(shape, input) {
    if (!shape) return;
    this.flow = link(shape);
    this.log = [{ did: 'entered', value: input, prefix: '' }];
    this.start(this.flow);
  }

  copy() {
    return Object.assign(new Path(), this, { log: [...this.log], notes: new Map(this.notes) });
  }

  /** One flow's share of the log before `end`. */
  scope(flow, end = this.log.length) {
    const log = this.log.slice(0, end);
    const from = log.findLastIndex(({ step, did }) => did === 'entered' && step === flow.owner);
    const visits = log.slice(from).filter(({ step, did }) => step?.flow === flow && did !== 'entered');
    const answered = visits.filter(({ did }) => did === 'answered');
    const answers = Object.fromEntries(answered.map(({ step, value }) => [step.name, value]));
    return { from, visits, answers, input: log[from].value, prefix: log[from].prefix };
  }

  roundOf(step) {
    return this.scope(step.flow).visits.filter((visit) => visit.step === step).length;
  }

  /** A modal's round goes up with each answer, and a nested flow's however it is left. */
  keyOf(step, roundsAgo = 0) {
    const { visits, prefix } = this.scope(step.flow);
    const round = visits.filter((visit) => visit.step === step && (step.inner || visit.did === 'answered')).length;
    return `${prefix}${step.name}#${round - roundsAgo}/`;
  }

  get previous() {
    const { at, notes } = this;
    const note = notes.get(this.keyOf(at)) ?? (at.fresh ? undefined : notes.get(this.keyOf(at, 1)));
    return note?.draft ?? note?.answer;
  }

  /** A nested flow's next round starts with the notes of the last, and an edit passes none of them. */
  inherit() {
    for (const step of lineOf(this.at).slice(0, -1)) {
      const [key, last] = [this.keyOf(step), this.keyOf(step, 1)];
      if (this.notes.has(key)) continue;
      this.edit = this.editAround(step.inner);
      const earlier = step.fresh ? [] : [...this.notes].filter(([other]) => other.startsWith(last));
      for (const [other, note] of [[last, {}], ...earlier]) this.notes.set(other.replace(last, key), note);
    }
  }

  note(change) {
    const key = this.keyOf(this.at);
    this.notes.set(key, { ...this.notes.get(key), ...change });
  }

  // Forwards

  start(flow) {
    this.enter(flow, (isOdd(this.scope(flow).input) && flow.start) || flow.steps[0].name);
  }

  enter(flow, name) {
    const step = named(flow, name);
    const scope = this.scope(flow);
    if (!step && flow.owner) return this.leave(flow.owner, 'answered', digest(scope));
    if (!step) return this.end(`resolved ${digest(scope)}`);
    if (skips(step, scope, this.world)) return this.enter(flow, step.next);
    this.at = step;
    if (!step.inner) return;
    this.log.push({ step, did: 'entered', value: digest(scope), prefix: this.keyOf(step) });
    this.start(step.inner);
  }

  end(ending) {
    Object.assign(this, { ending, at: undefined, edit: undefined });
  }

  leave(step, did, value) {
    const { flow } = step;
    this.log.push({ step, did, value });
    this.edit = this.editAt(step);
    if (this.edit?.flow === flow) this.edit = { ...this.edit, before: undefined };
    if (did === 'answered') return this.enter(flow, (isOdd(value) && step.branch) || step.next);
    const to = did === 'failed' ? step.onError : step.onDismiss;
    if (!to) return flow.owner ? this.leave(flow.owner, did, value) : this.end(`${did} ${value}`);
    if (did === 'dismissed' || !this.returnAfterFailure(step, named(flow, to))) this.enter(flow, to);
  }

  answer(value) {
    if (this.at.kind === 'modal') this.note({ answer: value, draft: undefined });
    const known = new Set(this.log);
    this.leave(this.at, 'answered', value);
    this.resumeEdit(known);
  }

  /** Where a failure or a dismissal leads is asked. But it may end a nested flow, whose output is an answer. */
  divert(did, value) {
    const known = new Set(this.log);
    this.leave(this.at, did, value);
    const added = this.log.filter((entry) => !known.has(entry));
    const target = added.find((entry) => entry.did === 'entered')?.step;
    if (target && isWithin(this.at, target.inner)) this.edit = this.editAround(target.inner);
    if (added.findLast((entry) => entry.did !== 'entered')?.did === 'answered') this.resumeEdit(known);
  }

  /** `known` is the log before the action. */
  resumeEdit(known) {
    while (this.isEditOpen() && !this.edit.before && !this.edit.pausedIn) {
      const next = !this.isFresh() && this.passed();
      if (!next?.at || !next.canReach(this.edit)) return;
      const left = next.log.slice(this.log.length).map(({ step }) => step);
      const wasEntered = ({ inner }) => inner && known.has(this.log[this.scope(inner).from]);
      if (this.below(this.edit).some((step) => left.includes(step) && wasEntered(step) && this.mayStray(step))) return;
      Object.assign(this, next);
    }
  }

  /** The path one step on, by the answer that this step had. */
  passed() {
    const answer = this.at?.kind === 'modal' && this.notes.get(this.keyOf(this.at))?.answer;
    if (!answer) return undefined;
    const next = this.copy();
    next.leave(this.at, 'answered', answer);
    return next;
  }

  // Edits

  /** What is left of the edits once the flow is at `step`: those of its flow, and of the flows around it. */
  editAt(step, edit = this.edit) {
    if (edit && !isWithin(step, edit.flow)) return edit.outer && this.editAt(step, edit.outer);
    return edit?.pausedIn && !isWithin(step, edit.pausedIn) ? { ...edit, pausedIn: undefined } : edit;
  }

  /** The edits that outlast a jump within `flow`: those of the flows around it. */
  editAround(flow) {
    const edit = this.editAt(flow.owner);
    return edit && { ...edit, pausedIn: edit.pausedIn ?? flow };
  }

  /** The steps from the level of an edit down to where the flow is. */
  below({ flow }) {
    const line = lineOf(this.at);
    return line.slice(line.findIndex((step) => step.flow === flow));
  }

  /** Whether the origin is this step or ahead of it. Within the origin's nested flow, the same is asked again. */
  canReach(edit) {
    if (!isWithin(this.at, edit.flow)) return false;
    for (const [level, step] of this.below(edit).entries()) {
      const { step: goal, round } = edit.origin[level];
      if (step !== goal || this.roundOf(step) < round) return leadsTo(step, goal);
    }
    return true;
  }

  /** How many levels of the origin the flow has come back to. */
  levelsReached(edit) {
    const index = this.below(edit).findIndex(
      (step, level) => step !== edit.origin[level].step || this.roundOf(step) < edit.origin[level].round,
    );
    return index < 0 ? edit.origin.length : index;
  }

  /** A nested flow that has had to stop on the way asks its last step, if its output could lead past the origin. */
  mayStray(step) {
    const { edit } = this;
    const level = this.below(edit).indexOf(step);
    if (level > this.levelsReached(edit)) return landings(step).includes(undefined) && this.mayStray(step.flow.owner);
    return landings(step).some((target) => !leadsTo(target, edit.origin[level].step));
  }

  isFresh() {
    return this.below(this.edit)
      .slice(this.levelsReached(this.edit))
      .some(({ fresh }) => fresh);
  }

  /** Ends an edit that has come back to its origin, or no longer can. */
  isEditOpen() {
    const { edit } = this;
    if (edit && !edit.before && (!this.canReach(edit) || this.levelsReached(edit) === edit.origin.length)) {
      this.edit = edit.outer;
      return this.isEditOpen();
    }
    return Boolean(edit);
  }

  // Backwards

  /** The indexes of the log that belong to the visit that ends at `last`. */
  spanOf(last) {
    const { step } = this.log[last];
    const first = step.inner ? this.scope(step.inner, last).from : last;
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  }

  isWall(index) {
    const { step, did } = this.log[index];
    if (step?.back !== false) return false;
    if (!step.inner) return step.kind === 'modal' || did === 'answered';
    if (did !== 'entered') return false;
    // A nested flow that failed before it showed or did anything counts as a failed task.
    const last = this.log.findIndex((entry, at) => at > index && entry.step === step);
    const isNothing = ({ step, did }) => step.kind !== 'modal' && did !== 'answered';
    return last < 0 || !this.log.slice(index, last + 1).every(isNothing);
  }

  /** Those of `indexes` whose modal would show again, with no wall after it up to `end`. */
  open(indexes, end = this.log.length) {
    return indexes.filter((index) => {
      const { step } = this.log[index];
      if (step?.kind !== 'modal' || this.log.some((_, at) => at > index && at < end && this.isWall(at))) return false;
      const isAsked = (outer) => outer.skip !== 'world' || !this.world;
      return lineOf(step).every((outer) => isAsked(outer) || this.isInside(outer, index));
    });
  }

  /** The flow is still in the same visit to this nested flow as at `index`. */
  isInside(step, index) {
    return Boolean(step.inner) && !this.log.slice(index).some((entry) => entry.step === step);
  }

  lastVisit(step) {
    const { visits } = this.scope(step.flow);
    return this.log.lastIndexOf(visits.findLast((visit) => visit.step === step));
  }

  cutTo(index) {
    this.at = this.log[index].step;
    const reentered = lineOf(this.at).find((step) => step.inner && !this.isInside(step, index));
    this.edit = reentered ? this.editAround(reentered.inner) : this.editAt(this.at);
    this.log.length = index;
    return this;
  }

  returnAfterFailure(failed, target) {
    const last = target ? this.lastVisit(target) : -1;
    if (last < 0 || skips(target, this.scope(target.flow), this.world)) return false;
    const { visits } = this.scope(target.flow);
    const place = visits.indexOf(this.log[last]);
    // The visit is of an earlier round, or showed an earlier failure that is over.
    const causes = [failed, visits[place - 1]?.did === 'failed' && visits[place - 1].step];
    if (visits.slice(place).some(({ step, did }) => did === 'answered' && causes.includes(step))) return false;
    const span = this.spanOf(last);
    const index = this.open(span, last).at(-1);
    this.cutTo(index ?? span[0]);
    if (index === undefined) this.enter(target.flow, target.name);
    return true;
  }

  // Each of the user's moves gives the path after it, or nothing if it is not allowed.

  back() {
    const index = this.at.back === false ? undefined : this.open([...this.log.keys()]).at(-1);
    let { edit } = this;
    while (edit && !edit.before) edit = edit.outer;
    const { before, from, flow } = edit ?? {};
    // Within an edited nested flow, Back first walks its own steps.
    if (before && !(index >= from)) {
      const isWalled = this.at.flow !== flow && this.isWalledSince(from + 1);
      return isWalled ? undefined : Object.assign(before.copy(), { world: this.world });
    }
    return index === undefined ? undefined : this.copy().cutTo(index);
  }

  isWalledSince(from) {
    return this.at.back === false || this.log.some((_, at) => at >= from && this.isWall(at));
  }

  goBackTo(step) {
    const last = this.lastVisit(step);
    const [index] = last < 0 || this.at.back === false ? [] : this.open(this.spanOf(last));
    if (index === undefined) return undefined;
    return Object.assign(this.copy().cutTo(index), { edit: this.editAround(step.flow) });
  }

  goTo(step) {
    if (this.lastVisit(step) >= 0) return this.goBackTo(step);
    const isInSameFlow = (path) => isWithin(path.at, step.flow) && !hasLeft(path);
    const hasLeft = ({ log }) => log.slice(this.log.length).some((entry) => entry.step === step.flow.owner);
    let path = this.passed();
    while (path && isInSameFlow(path) && !lineOf(path.at).includes(step)) path = path.passed();
    return path && isInSameFlow(path) && path.at.kind === 'modal'
      ? Object.assign(path, { edit: this.editAround(step.flow) })
      : undefined;
  }

  startEdit(step) {
    const path = this.goBackTo(step);
    if (!path) return undefined;
    const { flow } = step;
    const origin = this.below(step).map((step) => ({ step, round: this.roundOf(step) }));
    const { inner } = origin[0].step;
    const edit = inner ? this.editAround(inner) : this.edit;
    const before = Object.assign(this.copy(), { edit: edit?.flow === flow ? { ...edit, before: undefined } : edit });
    const [from] = this.spanOf(this.lastVisit(step));
    return Object.assign(path, { edit: { flow, origin, before, from, outer: path.edit } });
  }
}
