import type { AnyActorRef, AnyMachineSnapshot } from 'xstate';
import type { Jump } from '../../../machines/modal-setup.js';
import type { UserDismissReason } from '../../../machines/outcome.js';
import type { AnyOptions } from '../../core/contract/check-options.js';
import { describe, fault, warn } from '../../core/contract/errors.js';
import type { FlowControl, Layout } from '../../core/contract/flow-control.js';
import { askToDismiss, createCommands, toReason } from '../../core/runtime/commands.js';
import { canGoBack, type FlowEntry, tell } from '../../core/runtime/entry.js';
import type { Runtime } from '../../core/runtime/runtime.js';
import { Dialog, type DialogHost } from '../layout/dialog.js';
import { guideOf, type Outline } from '../steps/guides.js';
import { invokedBelow, isActive } from '../steps/invoked.js';
import { isLive, isReady, type Showing, statusOf, unlessSame } from '../steps/showing.js';
import { PlainPath } from './plain-path.js';

/** One machine as its user sees it: the flow control, and the dialog if there is a layout. */
export class Presenter implements DialogHost {
  readonly name: string;
  readonly plainPath: PlainPath | undefined;
  dialog: Dialog | undefined;
  private showings: Showing[] = [];
  private status = { pending: false, canGoBack: false };
  /** The last one at a step. The dialog goes on showing it while it leaves. */
  private snapshot: AnyMachineSnapshot;
  private outline: { of: unknown[]; value: Outline } | undefined;
  private control: FlowControl | undefined;
  private readonly listeners = new Set<() => void>();

  constructor(
    readonly runtime: Runtime,
    readonly flow: FlowEntry,
    readonly machine: AnyActorRef,
    readonly layout: Layout | undefined,
  ) {
    this.snapshot = machine.getSnapshot();
    this.name = this.snapshot.machine.config.id ?? 'flow';
    this.plainPath = guideOf(machine) ? undefined : new PlainPath(machine);
  }

  /** Gives the dialog, if there is to be one. */
  openDialog(options: AnyOptions) {
    if (this.layout) this.dialog ??= new Dialog(this, this.layout, options);
    return this.dialog;
  }

  /** `showings` are the steps below this machine. `isWorking`: there is none, and a task runs. */
  update(showings: Showing[], isWorking: boolean) {
    this.showings = showings;
    const { current } = this;
    const isOver = Boolean(this.flow.outcome) || !isActive(this.machine);
    if (!isOver) this.snapshot = this.machine.getSnapshot();
    this.status = unlessSame(this.status, {
      pending: !isOver && (current ? !isReady(current) || statusOf(current).pending : isWorking),
      // A Back button does not come and go with a task.
      canGoBack: current ? canGoBack(current.entry) : this.status.canGoBack,
    });
    if (isOver && !this.flow.outcome) this.dialog?.close();
    this.dialog?.update(showings, this.status.pending, this.status.canGoBack);
    for (const listener of [...this.listeners]) listener();
  }

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** Made only when asked for, since it calls the routes' functions ahead of time. */
  getOutline() {
    const { snapshot, plainPath } = this;
    const nested = invokedBelow(this.machine).map(({ actor }) => actor);
    const isWalled = nested.some((actor) => guideOf(actor)?.isWalled(actor.getSnapshot()));
    const of = [snapshot, plainPath?.last, nested.length, ...nested.map((actor) => actor.getSnapshot())];
    if (!this.outline?.of.every((part, index) => part === of[index])) {
      this.outline = {
        of,
        value: (plainPath?.outline() ?? guideOf(this.machine)?.outline(snapshot, isWalled)) as Outline,
      };
    }
    return this.outline.value;
  }

  private readonly restingSteps = new WeakMap<Outline, Outline['steps']>();

  readonly getControl = (): FlowControl => {
    const outline = this.getOutline();
    const { pending } = this.status;
    if (pending && !this.restingSteps.has(outline)) {
      this.restingSteps.set(
        outline,
        outline.steps.map((step) => ({ ...step, canGoTo: false })),
      );
    }
    const steps = (pending && this.restingSteps.get(outline)) || outline.steps;
    this.control = unlessSame(this.control, { ...outline, ...this.status, ...this.moves, steps, count: steps.length });
    return this.control;
  };

  dismiss(reason: UserDismissReason) {
    const { current, machine } = this;
    if (current) return askToDismiss(current.entry, reason);
    if (this.flow.outcome || !isActive(machine)) return;
    const event = { type: 'modal.dismissed', reason };
    const machines = [machine, ...invokedBelow(machine).map(({ actor }) => actor)];
    machines.findLast((actor) => actor.getSnapshot().can?.(event))?.send(event);
  }

  private get current() {
    return this.showings.findLast(isLive);
  }

  private readonly moves = {
    back: () => void (this.current && createCommands(this.runtime, this.current.entry).back()),
    dismiss: (reason?: unknown) => this.dismiss(toReason(reason)),
    goTo: (to: string) => this.jump('goTo', to),
    edit: (to: string) => this.jump('edit', to),
  };

  private jump(method: 'goTo' | 'edit', to: string) {
    const { current, runtime, name } = this;
    const call = `${method}(${describe(to)})`;
    const machines = [this.machine, ...invokedBelow(this.machine).map(({ actor }) => actor)];
    const names = machines.flatMap((machine) => guideOf(machine)?.names ?? []);
    if (this.plainPath && !names.includes(to)) {
      return warn(
        runtime,
        `${call} needs a setupFlow() flow. In "${name}", use modal.send() and a transition of yours.`,
      );
    }
    if (!names.includes(to)) throw fault(`${call} names no step of flow "${name}". Use one of: ${names.join(', ')}.`);
    if (this.flow.outcome || current?.places.some((place) => place.name === to)) return;

    const jump: Jump = { type: `modal.${method}`, to };
    if (current && !this.status.pending && current.entry.step?.moveOf(jump)) {
      return tell(current.entry, { type: 'dismiss', reason: 'back', jump });
    }
    const rule = this.status.pending
      ? 'Wait until `pending` is false.'
      : `A move crosses no \`back: false\`, and ${method === 'edit' ? 'only an earlier step can be edited' : 'goes ahead only over kept answers, and over no task'}.`;
    warn(runtime, `${call} is not allowed here in flow "${name}". ${rule}`);
  }
}
