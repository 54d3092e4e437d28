import type { AnyActorRef } from 'xstate';
import { giveFlowsTurns } from '../../../machines/flow-turns.js';
import type { Failure } from '../../../machines/modal-setup.js';
import { find, type Work } from '../../../machines/tickets.js';
import { mergeOptions } from '../../core/contract/check-options.js';
import { isObject, warn } from '../../core/contract/errors.js';
import type { FlowEntry } from '../../core/runtime/entry.js';
import { trust } from '../../core/runtime/inspection.js';
import { flowSupport, type Runtime } from '../../core/runtime/runtime.js';
import { parentOf } from '../../core/xstate-internals.js';
import { guideOf } from '../steps/guides.js';
import { invokedBelow, isActive } from '../steps/invoked.js';
import { contentOf, isWork } from '../steps/kinds.js';
import { actorsOf, isLive, isReady, type Showing } from '../steps/showing.js';
import type { Level } from '../steps/step-link.js';
import { curtainOf } from './curtain.js';
import { Presenter } from './presenter.js';

const RUN_KEYS =
  'input secretInput layout options onStep persist queue priority key onDuplicate signal returnFocus onClosed'.split(
    ' ',
  );

const runs = /* @__PURE__ */ new WeakMap<AnyActorRef, Run>();

/** The one owner of a flow's presence on screen. It watches the machines, and tells the root and the presenters. */
export class Run {
  private readonly presenters: Presenter[];
  private showings: Showing[] = [];
  /** The tasks that the user waits for, or last did. */
  private tasks: AnyActorRef[] = [];
  /** The actor that is running its first lines. */
  private starting: AnyActorRef | undefined;
  /** What the root was last told. It takes a new flow to be starting work. */
  private work: Work | undefined = 'starting';
  private isWorking = false;
  /** The child of the flow that `onStep` last heard of. */
  private announced: AnyActorRef | undefined;
  private readonly watched = new WeakSet<AnyActorRef>();

  constructor(
    readonly runtime: Runtime,
    readonly flow: FlowEntry,
    readonly machine: AnyActorRef,
  ) {
    runs.set(machine, this);
    this.presenters = [new Presenter(runtime, flow, machine, flow.options.layout ?? guideOf(machine)?.layout)];
    const isOurs = (actor?: AnyActorRef): boolean => actor === machine || Boolean(actor && isOurs(parentOf(actor)));
    const watches = [
      // Inspection is the one way to hear of nested machines too, and of a stop by `useMachine`.
      machine.system.inspect(
        trust((heard) => {
          const actor = heard.actorRef as AnyActorRef;
          const isStart = heard.type === '@xstate.event' && heard.event.type === 'xstate.init';
          if ((isStart || heard.type === '@xstate.snapshot') && isOurs(actor))
            this.noteStart(isStart ? actor : undefined);
        }),
      ),
      runtime.root.subscribe(() => this.update()),
    ];
    this.stopWatching = () => {
      for (const watch of watches) watch.unsubscribe();
    };
  }

  private readonly stopWatching: () => void;

  /** The presenter of a step: that of the outermost machine with a layout, or else the flow's own. */
  presenterOf(levels: Level[]) {
    const [own] = this.presenters as [Presenter];
    if (own.layout || this.flow.options.layout === false) return own;
    const machine = levels.findLast((level) => guideOf(level.machine)?.layout)?.machine;
    if (!machine) return own;
    const known = this.presenters.find((presenter) => presenter.machine === machine);
    if (known) return known;
    this.presenters.push(new Presenter(this.runtime, this.flow, machine, guideOf(machine)?.layout));
    return this.presenters.at(-1) as Presenter;
  }

  /** Notes the step that is about to open. Gives the failure that has sent a plain machine back to it, if one has. */
  arrive(levels: Level[]): Failure | undefined {
    const level = levels.find(({ machine }) => machine === this.machine);
    const isReturn = level && this.presenters[0]?.plainPath?.arrive(level);
    const failed = this.tasks.map((task) => task.getSnapshot()).find(({ status }) => status === 'error');
    this.tasks = [];
    return isReturn && failed ? { error: failed.error } : undefined;
  }

  answersOf(machine: AnyActorRef) {
    const guide = guideOf(machine);
    return guide ? guide.answers(machine.getSnapshot()) : (this.presenters[0] as Presenter).getOutline().answers;
  }

  add(showing: Showing) {
    this.showings.push(showing);
    this.update();
  }

  noteStart(actor: AnyActorRef | undefined) {
    this.starting = actor;
    this.update();
  }

  update() {
    const { runtime, flow } = this;
    this.showings = this.showings.filter(isLive);
    for (const actor of this.showings.flatMap(actorsOf)) {
      if (!this.watched.has(actor)) actor.subscribe({ next: () => this.update(), error() {} });
      this.watched.add(actor);
    }
    if (!flow.outcome) this.noteWork();
    for (const presenter of [...this.presenters]) {
      const isBelow = ({ places }: Showing) => places.some(({ machine }) => machine === presenter.machine);
      presenter.update(this.showings.filter(isBelow), this.isWorking);
    }
    this.presenters.splice(1, Infinity, ...this.presenters.slice(1).filter(({ machine }) => isActive(machine)));
    this.announce();
    if (!find(runtime.tickets.live, flow.id) && flow.outcome) this.stopWatching();
  }

  private noteWork() {
    const { runtime, flow, machine } = this;
    const invoked = isActive(machine) ? invokedBelow(machine) : [];
    // A step whose state is entered, and whose modal has yet to open, changes nothing.
    if (this.showings.length === 0 && invoked.some(({ logic }) => contentOf(logic))) return;
    const running = invoked.filter(isWork).map(({ actor }) => actor);
    const work = running.includes(this.starting as AnyActorRef) ? 'starting' : running[0] && 'running';
    if (work !== this.work) {
      this.work = work;
      runtime.send({ type: 'work', id: flow.id, work });
    }

    const tasks = this.showings.length > 0 ? [] : running;
    if (tasks.length > 0) this.tasks = tasks;
    if (this.isWorking === tasks.length > 0) return;
    this.isWorking = tasks.length > 0;

    const [own] = this.presenters as [Presenter];
    if (this.isWorking && !own.dialog) {
      const { queue, priority, options } = flow.options;
      own.openDialog(
        mergeOptions(runtime.defaults, guideOf(machine)?.options as never, options as never, { queue, priority }),
      );
    }
    if (this.isWorking && this.presenters.some(({ dialog }) => dialog && !dialog.entry.outcome)) return;
    runtime.send({ type: 'flow.hold', id: flow.id, holds: this.isWorking });
  }

  private announce() {
    const { onStep } = this.flow.options;
    const level = this.showings.findLast(isReady)?.places.find(({ machine }) => machine === this.machine);
    if (!onStep || !level || level.child === this.announced) return;
    this.announced = level.child;
    const { step, position, direction } = (this.presenters[0] as Presenter).getOutline();
    this.runtime.callBack(onStep, { step, position, direction });
  }
}

/** The run of a machine, unless that has ended. */
export function knownRun(machine: AnyActorRef) {
  const run = runs.get(machine);
  return run?.flow.outcome ? undefined : run;
}

export const runOf = (runtime: Runtime, flow: FlowEntry, machine: AnyActorRef) =>
  runs.get(machine) ?? new Run(runtime, flow, machine);

function onStart(runtime: Runtime, flow: FlowEntry) {
  // This joins the mailbox behind the first steps, so that no queued modal takes the screen while they are on their way.
  runtime.send({ type: 'flow.started', id: flow.id });
  const stray = Object.keys(flow.options).find((key) => !RUN_KEYS.includes(key));
  if (stray) warn(runtime, `run() ignores \`${stray}\`. For an option of every step, pass { options: { ${stray} } }.`);
  const { input, secretInput } = flow.options as { input?: unknown; secretInput?: unknown };
  const misspelt = Array.isArray(secretInput) && isObject(input) && secretInput.find((name) => !(name in input));
  if (misspelt)
    warn(runtime, `\`secretInput\` names "${misspelt}", which the input does not have. Check its spelling.`);
  // One that was turned away never starts.
  const ticket = find(runtime.tickets.live, flow.id);
  if (ticket && !ticket.closing && isActive(ticket.ref)) runOf(runtime, flow, ticket.ref).update();
}

export function supportFlows() {
  Object.assign(flowSupport, { onStart, curtainOf });
  giveFlowsTurns();
}
