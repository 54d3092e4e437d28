import { resolved, type UserDismissReason } from '../../../machines/outcome.js';
import type { AnyOptions } from '../../core/contract/check-options.js';
import type { ModalControl } from '../../core/contract/control.js';
import { Definition } from '../../core/contract/definition.js';
import type { Layout } from '../../core/contract/flow-control.js';
import { toReason } from '../../core/runtime/commands.js';
import { type FlowEntry, type FlowStore, type ModalEntry, touch } from '../../core/runtime/entry.js';
import { openModal } from '../../core/runtime/open.js';
import type { Runtime } from '../../core/runtime/runtime.js';
import { isLive, isReady, type Showing, statusOf, unlessSame } from '../steps/showing.js';
import { DialogView, type DialogViewProps } from './dialog-view.js';
import { type Slot, seat } from './slots.js';
import type { SlotView } from './tools.js';

/** What a dialog needs of the flow that it shows. */
export interface DialogHost extends FlowStore {
  readonly runtime: Runtime;
  readonly flow: FlowEntry;
  readonly name: string;
  /** Between steps, only the flow can take a dismissal. */
  dismiss(reason: UserDismissReason): void;
}

/** The options that concern the frame around a step. Its rules and callbacks stay with the step's own modal. */
const frameOf = ({ settings, label, labelledBy, describedBy, role, closeOnEscape, closeOnBackdrop }: AnyOptions) =>
  ({ settings, label, labelledBy, describedBy, role, closeOnEscape, closeOnBackdrop }) satisfies AnyOptions;

const FORWARDED = ['resolve', 'reject', 'back', 'send', 'keepDraft'] as const;

/** The one modal that a flow with a layout shows. Each step is a modal of its own, which renders inside it. */
export class Dialog {
  readonly entry: ModalEntry;
  private slots: Slot[] = [];
  /** The current steps, or between steps the last ones. */
  private onScreen: Slot[] = [];
  private views: SlotView[] = [];
  private readonly commands: Partial<ModalControl>;

  /** `options` are those of the first step, or of the whole flow if it starts with a task. */
  constructor(
    private readonly host: DialogHost,
    layout: Layout,
    options: AnyOptions,
  ) {
    const { runtime, flow, name } = host;
    const forward = (command: (typeof FORWARDED)[number]) => (argument: never) =>
      this.onScreen.at(-1)?.commands[command](argument);
    this.commands = {
      ...Object.fromEntries(FORWARDED.map((command) => [command, forward(command)])),
      dismiss: (reason) => host.dismiss(toReason(reason)),
    };
    const { shell, closeDelay, queue, priority } = options;
    const props: Omit<DialogViewProps, 'modal' | 'tools'> = { layout, store: host, getSlots: () => this.views };
    const { entry, handle } = openModal(
      runtime,
      { scope: flow.origin.scope },
      {
        content: new Definition(name, { component: DialogView }),
        props,
        settled: { ...frameOf(options), shell, closeDelay, queue, priority },
        parts: {
          flow: flow.id,
          store: host,
          overrides: { ...this.commands, pending: true },
          // It stays through the flow's tasks, and so needs none.
          keepCurtain: () => runtime.send({ type: 'flow.curtain', id: flow.id, curtain: undefined }),
        },
      },
    );
    this.entry = entry as ModalEntry;
    // Steps cannot go on without it, as when the layout throws.
    void handle.outcome.then((outcome) => outcome.status === 'resolved' || runtime.end(flow, outcome));
  }

  /** For a nested flow that ends while the outer one goes on. */
  close() {
    this.host.runtime.end(this.entry, resolved(undefined));
  }

  /** Brings the dialog in line with the flow's steps. `pending` is the flow control's. */
  update(showings: Showing[], pending: boolean, canGoBack: boolean) {
    const current = showings.filter((showing) => isLive(showing) && isReady(showing));
    for (const showing of current) {
      if (this.slots.some((slot) => slot.showing === showing)) continue;
      this.slots = seat(this.host.runtime, this.slots, this.onScreen, showing);
    }
    if (current.length > 0) this.onScreen = this.slots.filter(({ showing }) => current.includes(showing));

    const views = this.slots.map((slot) => this.viewOf(slot, pending));
    if (views.some((view, index) => view !== this.views[index])) this.views = views;
    if (!this.entry.outcome) this.follow(this.onScreen.at(-1)?.showing, pending, canGoBack);
  }

  private viewOf(slot: Slot, pending: boolean): SlotView {
    const { key, arrival, showing, commands } = slot;
    const earlier = this.views.find((view) => view.key === key);
    const isAway = !this.onScreen.includes(slot);
    if (isAway && earlier) return unlessSame(earlier, { ...earlier, isAway });
    // A step that has answered stays on screen through a task, and through the dialog's exit.
    const isOpen = !this.entry.outcome;
    const held = !isLive(showing) && { isOpen, state: isOpen ? ('open' as const) : ('closing' as const), pending };
    const dismiss = earlier?.overrides.dismiss ?? this.dismissalFrom(slot);
    const overrides = unlessSame(earlier?.overrides, { ...commands, dismiss, ...held });
    const { runtime } = this.host;
    return unlessSame(earlier, { key, identity: slot, arrival, isAway, overrides, entry: showing.entry, runtime });
  }

  private dismissalFrom(slot: Slot): ModalControl['dismiss'] {
    return (reason) => {
      if (isLive(slot.showing)) slot.commands.dismiss(reason);
      else if (this.onScreen.includes(slot)) this.host.dismiss(toReason(reason));
    };
  }

  /** The shell sees the current step's state and settings. */
  private follow(showing: Showing | undefined, pending: boolean, canGoBack: boolean) {
    const { entry } = this;
    const { previous, position } = showing?.entry.step ?? {};
    const error = showing && statusOf(showing).error;
    const overrides = unlessSame(entry.overrides, { ...this.commands, pending, error, canGoBack, previous, position });
    const options = unlessSame(entry.options, { ...entry.options, ...(showing && frameOf(showing.entry.options)) });
    if (overrides === entry.overrides && options === entry.options) return;
    Object.assign(entry, { overrides, options });
    touch(entry);
  }
}
