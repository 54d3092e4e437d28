import type { AnyActorLogic, AnyStateMachine } from 'xstate';
import type { ModalInput } from '../../../machines/modal-setup.js';
import { dismissed } from '../../../machines/outcome.js';
import { type AnyOptions, checkOptions, LONGEST_DELAY, mergeOptions, rulesOf } from '../contract/check-options.js';
import { type Definition, isMachine, toDefinition } from '../contract/definition.js';
import { misuse } from '../contract/misuse.js';
import {
  type Caller,
  type Entry,
  type FlowEntry,
  type FlowParts,
  fetchCode,
  type ModalEntry,
  type Origin,
} from './entry.js';
import { createCaller, type ToResult } from './handle.js';
import type { Runtime } from './runtime.js';

const MOST_LIVE = 1000;

let lastId = 0;

export interface ModalCall {
  content: unknown;
  props: unknown;
  options?: unknown;
  /** In place of `options`: nothing is merged beneath these. */
  settled?: AnyOptions;
  toResult?: ToResult;
  parts?: FlowParts;
}

/** A call's options beat the definition's, which beat the defaults. */
export const optionsFor = ({ defaults }: { defaults: AnyOptions }, definition: Definition, given: unknown) =>
  mergeOptions(defaults, definition.options, checkOptions(given));

export function openModal(runtime: Runtime, origin: Origin, call: ModalCall): Caller {
  const definition = toDefinition(call.content, runtime.config.registry);
  const entry: ModalEntry = {
    kind: 'modal',
    id: `${definition.id}-${++lastId}`,
    definition,
    props: definition.prepare(call.props),
    options: call.settled ?? optionsFor(runtime, definition, call.options),
    origin,
    ...call.parts,
    callers: [],
  };
  const caller = register(runtime, entry, call.toResult);
  runtime.noteSecret(entry, entry.props.defaultValue);
  request(runtime, entry, definition.id, inputOf(entry));
  // The code downloads while the modal waits its turn. The chart picks up a failure when that turn comes.
  if (definition.needsCode && caller.entry === entry && !entry.outcome) fetchCode(entry)?.catch(() => {});
  return caller;
}

export function runFlow(runtime: Runtime, origin: Origin, machine: AnyStateMachine, given: unknown): Caller {
  if (!isMachine(machine)) {
    throw misuse('flow', machine);
  }
  const { queue, priority } = runtime.defaults;
  const options = mergeOptions({ queue, priority }, checkOptions(given));
  const name = machine.config.id ?? 'flow';
  const entry: FlowEntry = { kind: 'flow', id: `${name}-${++lastId}`, options, origin, callers: [] };
  const caller = register(runtime, entry);
  const { input } = options as { input?: unknown };
  if (options.secretInput) runtime.secrets.push([input, entry]);
  const logic = options.persist?.['~wrap'](machine, runtime, entry);
  request(runtime, entry, name, input, logic ?? machine);
  return caller;
}

function register(runtime: Runtime, entry: Entry, toResult?: ToResult) {
  if (runtime.isStopped) throw misuse('call after stop');
  if (runtime.entries.size >= MOST_LIVE) throw misuse('count');
  const caller = createCaller(runtime, entry, toResult);
  entry.callers.push(caller);
  runtime.entries.set(entry.id, entry);
  return caller;
}

function request(runtime: Runtime, entry: Entry, name: string, input: unknown, logic?: AnyActorLogic) {
  const { id, kind, origin, options } = entry;
  const { key, queue = false, priority = 0, onDuplicate = 'join' } = options;
  const { flow, within, overrides } = entry as FlowParts;
  runtime.send({
    type: 'open',
    request: {
      id,
      name,
      kind,
      key,
      queue,
      priority,
      flow,
      within,
      isDialog: Boolean(overrides),
      opener: origin.opener,
      outlet: origin.scope?.id,
    },
    onDuplicate,
    logic,
    input,
    aborted: Boolean(options.signal?.aborted || origin.signal?.aborted),
  });
  if (origin.scope?.ended) runtime.end(entry, dismissed('unmount'));
}

function inputOf({ id, definition, options, step }: ModalEntry): ModalInput {
  const { timeout = Infinity, closeDelay } = options;
  return {
    id,
    lazy: definition.needsCode,
    ...rulesOf(options),
    closeDelay,
    timeout: timeout === Infinity ? undefined : Math.min(timeout, LONGEST_DELAY),
    isPrompt: definition.builtIn === 'prompt',
    failure: step?.failure,
  };
}
