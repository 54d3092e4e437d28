import { fromPromise, type PromiseActorLogic } from 'xstate';
import { checkOptions } from '../../core/contract/check-options.js';
import type { Content, PropsOf, ResultOf, SettingsOf } from '../../core/contract/content.js';
import { toDefinition } from '../../core/contract/definition.js';
import type { ModalOptions, Modals } from '../../core/contract/manager.js';
import { contents } from '../steps/kinds.js';
import { locate, managers } from './locate.js';
import { supportFlows } from './run.js';
import { showStep } from './show-step.js';

type StepInput<TProps> = Record<never, never> extends TProps ? TProps | undefined : TProps;

interface ManagerOption {
  /** In a machine that the app starts itself: the manager that shows it. @default modals */
  modals?: Pick<Modals, 'actor'>;
}

/**
 * Actor logic that shows a modal while its state is active. `input` is the props, and `onDone` receives the answer.
 */
export function fromModal<TContent extends Content, TSettings = SettingsOf<TContent>>(
  content: TContent,
  options?: ModalOptions<ResultOf<TContent>, TSettings> & ManagerOption,
): PromiseActorLogic<ResultOf<TContent>, StepInput<PropsOf<TContent>>>;
export function fromModal(content: Content, options?: unknown): unknown {
  supportFlows();
  if (typeof content !== 'string') toDefinition(content);
  const { modals, ...preset } = checkOptions(options) as ManagerOption;
  const logic = fromPromise(({ input, self, signal }) =>
    showStep(locate(self, modals), { self, content, input, preset, left: signal }),
  );
  contents.set(logic, content);
  if (modals) managers.set(logic, modals);
  return logic;
}
