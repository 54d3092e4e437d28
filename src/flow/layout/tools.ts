import type * as React from 'react';
import type { ModalControl, ShellSettings } from '../../core/contract/control.js';
import type { FlowStore, ModalEntry } from '../../core/runtime/entry.js';
import type { Runtime } from '../../core/runtime/runtime.js';

export interface StepViewProps {
  runtime: Runtime;
  entry: ModalEntry;
  isTop: boolean;
  /** Members of the control that are not the entry's own. */
  overrides?: Partial<ModalControl>;
}

/** A slot, as it is rendered. */
export interface SlotView extends Omit<StepViewProps, 'isTop'> {
  key: string;
  /** The same in each view of one slot. */
  identity: object;
  arrival: string;
  isAway: boolean;
  overrides: Partial<ModalControl>;
}

/** What a platform lays out: all steps so far, of which most are away. */
export interface StepListProps {
  slots: SlotView[];
  current: SlotView | undefined;
  /** There is no step yet, or its content has suspended. */
  isWaiting: boolean;
  isTop: boolean;
  render(slot: SlotView): React.ReactNode;
  store: FlowStore;
  tools: DialogTools;
}

/** A platform's part in a flow's dialog. */
export interface StepPlatform {
  /** On the web: moves focus into a step. */
  enter?(element: HTMLElement, initialFocus: ShellSettings['initialFocus']): void;
  /** Off the web: stands in for the elements around the steps. */
  StepList?: React.ComponentType<StepListProps>;
}

/** What the provider lends to a flow's dialog. `modal-machine/core` has flows, and must load where React is not. */
export interface DialogTools {
  react: typeof React;
  renderStep(step: StepViewProps): React.ReactNode;
  config: { labels: { pending: string }; platform: StepPlatform };
}
