import type { ActorRefFrom } from 'xstate';
import { failed, type UserDismissReason } from '../../../machines/outcome.js';
import type { promptMachine } from '../../../machines/prompt.js';
import type { ModalControl } from '../contract/control.js';
import { warn } from '../contract/errors.js';
import { canGoBack, type Entry, isSecret, type ModalEntry, tell } from './entry.js';
import type { Runtime } from './runtime.js';

const USER_REASONS: unknown[] = ['escape', 'backdrop', 'swipe', 'back'] satisfies UserDismissReason[];

type CommandName = 'resolve' | 'dismiss' | 'reject' | 'back' | 'send' | 'keepDraft' | 'entered' | 'exited';
export type Commands = Pick<ModalControl, CommandName>;

/** A user's request. Between steps a flow is running a task, and only one with a transition for it gives way. */
export function askToDismiss(entry: Entry, reason: UserDismissReason) {
  if (entry.outcome) return;
  if (entry.kind === 'flow') entry.actor?.send({ type: 'modal.dismissed', reason });
  else if (entry.overrides) entry.overrides.dismiss?.(reason);
  else tell(entry, { type: 'dismiss', reason, jump: undefined });
}

/** An event in place of the reason counts as `'cancel'`. */
export const toReason = (given: unknown) => (USER_REASONS.includes(given) ? (given as UserDismissReason) : 'cancel');

export const promptOf = ({ actor }: ModalEntry) =>
  actor?.getSnapshot().children.prompt as ActorRefFrom<typeof promptMachine> | undefined;

const livePrompt = (entry: ModalEntry) => (entry.outcome ? undefined : promptOf(entry));

/** A user's answer. `mismatch` is the browser's message for a prompt's text that is not of the input's type. */
export function answer(runtime: Runtime, entry: ModalEntry, value: unknown, mismatch?: string) {
  runtime.noteSecret(entry, value);
  const prompt = livePrompt(entry);
  const validates = Boolean(entry.props.validate || mismatch);
  if (prompt) prompt.send({ type: 'submit', value: value as string, validates, mismatch });
  else tell(entry, { type: 'answer', value });
}

/** The control's functions: what a user can do to a modal. */
export function createCommands(runtime: Runtime, entry: ModalEntry): Commands {
  const dismiss = (reason: unknown) => tell(entry, { type: 'dismiss', reason: toReason(reason), jump: undefined });
  return {
    resolve: (value) => answer(runtime, entry, value),
    dismiss,
    reject: (error) => runtime.end(entry, failed(error)),
    back() {
      if (canGoBack(entry)) dismiss('back');
    },
    send(event) {
      if (!entry.step) warn(runtime, 'modal.send() has no flow to send to. Show this modal with fromModal().');
      if (!entry.outcome) entry.step?.send(event);
    },
    keepDraft(value) {
      if (!isSecret(entry)) entry.draft = value;
      entry.step?.onDraft(value);
      livePrompt(entry)?.send({ type: 'edit' });
    },
    entered: () => tell(entry, { type: 'entered' }),
    exited: () => tell(entry, { type: 'exited' }),
  };
}
