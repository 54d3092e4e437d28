import { dismissed, type Outcome, type UserDismissReason } from '../../machines/outcome.js';
import type { Content, ResultOf } from '../core/contract/content.js';
import { type Definition, toDefinition } from '../core/contract/definition.js';
import { describe, fault } from '../core/contract/errors.js';
import type { Modals } from '../core/contract/manager.js';
import { type Commands, createCommands, promptOf } from '../core/runtime/commands.js';
import { bindingOf } from '../core/runtime/create-manager.js';
import { modals as defaultModals } from '../core/runtime/create-modals.js';
import { type ModalEntry, tell } from '../core/runtime/entry.js';
import { createProviderOutlet } from '../core/runtime/outlets.js';
import { afterCommit, type Runtime } from '../core/runtime/runtime.js';
import { inAct } from './in-act.js';

/** A modal that was shown to a script. */
export interface AskedModal {
  /** Its definition's id, or its component's name. */
  readonly name: string;
  readonly props: Record<string, unknown>;
  /** Missing while it is open. */
  readonly outcome: Outcome | undefined;
}

/** What the user will do, in order. Each move names its modal by component, definition or registry key. */
export interface ModalScript {
  /** Answers as a user would, so `validate` and `onSubmit` run. If they refuse, the next move is a retry. */
  answer<TContent extends Content | string>(content: TContent, value: ResultOf<TContent>): ModalScript;
  /** Dismisses as a user would, so `beforeDismiss` runs. In a flow, the reason `'back'` goes back. */
  dismiss(content: Content | string, reason?: UserDismissReason): ModalScript;
  reject(content: Content | string, error: unknown): ModalScript;
  /** Calls `flow.goTo(step)` while `content` shows. A move that the flow does not allow fails the script. */
  goTo(content: Content | string, step: string): ModalScript;
  /** The same, for `flow.edit(step)`. */
  edit(content: Content | string, step: string): ModalScript;
  /** Expects a modal, and leaves it for the program or a timeout to close. */
  leaveOpen(content: Content | string): ModalScript;
  /** Every modal shown so far, in order. */
  readonly asked: AskedModal[];
  /** Throws if a modal was unexpected, or a move was not used. */
  verify(): void;
}

interface Move {
  definition: Definition;
  /** Missing for `leaveOpen`. */
  play?: (commands: Commands, entry: ModalEntry) => void;
}

const MOST_ROUNDS = 100;

const stoppers = new WeakMap<Runtime, () => void>();

const isFor = ({ definition }: Move, entry: ModalEntry) =>
  definition === entry.definition || (definition.component ?? null) === entry.definition.component;

function awaitsUser(entry: ModalEntry) {
  const modal = entry.actor?.getSnapshot();
  const isIdle = modal?.matches({ open: 'idle' }) || modal?.matches({ open: 'failed' });
  return isIdle && !promptOf(entry)?.getSnapshot().matches('validating');
}

function surprise(entry: ModalEntry, next: Move | undefined) {
  const { title } = entry.props;
  const name = `"${entry.definition.id}"${typeof title === 'string' ? ` (${title})` : ''}`;
  const refusal = promptOf(entry)?.getSnapshot().context.problem ?? entry.actor?.getSnapshot().context.failure?.error;
  const state = refusal === undefined ? 'is waiting for the user' : `turned its answer down (${refusal})`;
  const plan = next ? `the script's next move is for "${next.definition.id}"` : 'the script has no move left';
  return fault(`${name} ${state}, but ${plan}. Add a move with answer(), dismiss() or leaveOpen().`);
}

function jump({ store, step, definition }: ModalEntry, method: 'goTo' | 'edit', to: string) {
  const call = `the script calls ${method}(${describe(to)}) at "${definition.id}"`;
  if (!store) throw fault(`${call}, which is no step of a flow. Use answer() or dismiss().`);
  const flow = store.getControl();
  const isKnown = flow.steps.some(({ name }) => name === to);
  const isAllowed = flow.step === to || step?.moveOf({ type: `modal.${method}`, to });
  // The control throws for a name that it does not know, with the names that it does.
  if (isAllowed || !isKnown) flow[method](to);
  if (!isAllowed) throw fault(`${call}, but the flow does not allow that move. Check the moves before it.`);
}

/** Stands in for the user, and for the provider unless one came first. An unexpected modal rejects its handle. */
export function scriptModals(modals: Pick<Modals, 'actor'> = defaultModals): ModalScript {
  const { runtime } = bindingOf(modals);
  stoppers.get(runtime)?.();
  const moves: Move[] = [];
  const shown = new Set<ModalEntry>();
  const leftOpen = new Set<ModalEntry>();
  const surprises: unknown[] = [];

  function show(entry: ModalEntry) {
    // The dialog of a flow with a layout asks nothing itself.
    if (!shown.has(entry) && !entry.overrides) {
      shown.add(entry);
      entry.actor?.subscribe(actSoon);
      promptOf(entry)?.subscribe(actSoon);
    }
    if (entry.actor?.getSnapshot().matches('opening')) tell(entry, { type: 'mounted', animated: false });
  }

  function act() {
    const open = runtime.tickets.stack.flatMap((ticket) => {
      const entry = runtime.entries.get(ticket.id);
      return entry?.kind === 'modal' && !entry.outcome && !leftOpen.has(entry) ? entry : [];
    });
    open.forEach(show);
    const top = open.findLast((entry) => shown.has(entry));
    if (!top || !awaitsUser(top)) return;

    const [move] = moves;
    const entry = move && open.findLast((candidate) => isFor(move, candidate) && awaitsUser(candidate));
    if (!entry) return fail(top, surprise(top, move));
    moves.shift();
    try {
      if (move.play) move.play(createCommands(runtime, entry), entry);
      else leftOpen.add(entry);
    } catch (error) {
      fail(entry, error);
    }
    actSoon();
  }

  function fail(entry: ModalEntry, error: unknown) {
    surprises.push(error);
    createCommands(runtime, entry).reject(error);
  }

  const actSoon = () => afterCommit(act);
  const subscription = runtime.root.subscribe(actSoon);
  stoppers.set(runtime, () => {
    stoppers.delete(runtime);
    subscription.unsubscribe();
    detach();
  });
  const detach = createProviderOutlet(runtime).attach();

  function add(content: unknown, play?: Move['play']) {
    moves.push({ definition: toDefinition(content, runtime.config.registry), play });
    return script;
  }

  const script: ModalScript = {
    answer: (content, value) => add(content, (modal) => modal.resolve(value)),
    dismiss: (content, reason) => add(content, (modal) => modal.dismiss(reason)),
    reject: (content, error) => add(content, (modal) => modal.reject(error)),
    goTo: (content, step) => add(content, (_, entry) => jump(entry, 'goTo', step)),
    edit: (content, step) => add(content, (_, entry) => jump(entry, 'edit', step)),
    leaveOpen: (content) => add(content),
    get asked() {
      return [...shown].map(({ definition, props, outcome }) => ({ name: definition.id, props, outcome }));
    },
    verify() {
      if (surprises[0]) throw surprises[0];
      const unused = moves.map(({ definition }) => `"${definition.id}"`).join(', ');
      if (unused) throw fault(`the script still has moves for ${unused}. Await the code under test, or remove them.`);
    },
  };
  return script;
}

async function reset(runtime: Runtime) {
  stoppers.get(runtime)?.();
  // Code that was waiting may go on to open its next modal.
  for (let round = 0; runtime.entries.size > 0; round++) {
    if (round === MOST_ROUNDS) throw fault('modals keep opening as they are dismissed. End that loop in the test.');
    const handles = [...runtime.entries.values()].map(({ callers }) => callers[0]?.handle);
    runtime.send({ type: 'end', outcome: dismissed('unmount'), skipExit: true });
    await Promise.allSettled(handles);
  }
}

/** For between tests: ends the script, and removes every modal and flow. Their handles have settled when it has. */
export async function resetModals(modals: Pick<Modals, 'actor'> = defaultModals): Promise<void> {
  const { runtime } = bindingOf(modals);
  // With nothing open, it is done at once, even for a hook that does not await it.
  await (runtime.entries.size > 0 ? inAct(() => reset(runtime)) : reset(runtime));
}
