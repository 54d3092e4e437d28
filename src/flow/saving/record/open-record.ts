// Decides what a stored text means for a flow.
import { isObject } from '../../../core/contract/errors.js';
import type { SavedFlow } from '../place/saved-flow.js';
import { decode, type FlowRecord, FORMAT } from './format.js';
import type { Options, Text } from './options.js';
import { fromReleased, toReleased } from './released-shape.js';

export type Opened =
  | { status: 'absent' }
  | { status: 'usable'; record: FlowRecord; isMigrated: boolean }
  /** It is of no use to anyone. */
  | { status: 'spoilt'; cause: unknown }
  /** Another flow, or another release of the app, can use it. `isOwn`: it holds earlier work on this flow. */
  | { status: 'reserved'; cause: unknown; isOwn: boolean };

function checked(state: unknown) {
  if (!isObject(state) || !isObject(state.context) || !isObject(state.children)) {
    throw new Error('The record is incomplete');
  }
  return state as unknown as SavedFlow;
}

function open(text: string, flow: string, options: Options, refill: (state: SavedFlow) => void): Opened {
  const { version, migrate } = options;
  const { format, ...record } = decode(text);
  const reserved = (cause: unknown, isOwn: boolean) => ({ status: 'reserved', cause, isOwn }) as const;
  if (format > FORMAT) return reserved(new Error(`The record has an unknown format, ${format}`), false);
  // `migrate` may be what renames a flow.
  const mayMigrate = migrate && record.version !== version;
  const foreign = typeof record.flow === 'string' && record.flow !== flow;
  const ofAnother = reserved(new Error(`The record is of the flow "${record.flow}". Give each its own \`key\``), false);
  if (foreign && !mayMigrate) return ofAnother;

  if (!Array.isArray(record.tasksSince)) record.tasksSince = undefined;
  if (record.state === undefined && record.tasksSince) return { status: 'usable', record, isMigrated: false };
  const stored = checked(record.state);
  refill(stored);
  if (record.version === version) {
    const state = format === 1 ? fromReleased(stored) : stored;
    return { status: 'usable', record: { ...record, state }, isMigrated: false };
  }

  const released = format === 1 ? stored : toReleased(stored);
  try {
    const migrated = migrate?.(released, record.version);
    // What plain steps were given has not been through `migrate`, and may be of the old shape.
    const rest = { ...record, offers: undefined, answers: undefined };
    if (migrated)
      return { status: 'usable', record: { ...rest, state: fromReleased(checked(migrated)) }, isMigrated: true };
  } catch (cause) {
    return reserved(cause, !foreign);
  }
  if (foreign) return ofAnother;
  throw new Error(`The record has version ${record.version} and the flow ${version}, and no \`migrate\` took it`);
}

/** `refill` gives the place back what the record left out and this run has brought. */
export function openRecord(text: Text, flow: string, options: Options, refill: (state: SavedFlow) => void): Opened {
  try {
    return text === null || text === undefined ? { status: 'absent' } : open(text, flow, options, refill);
  } catch (cause) {
    return { status: 'spoilt', cause };
  }
}
