import type { Report } from '../troubles.js';
import { encode, type FlowRecord, type Stamp, stampOf } from './format.js';
import type { Options, Text } from './options.js';
import { Tabs } from './tabs.js';
import { isThenable, PATIENCE, queueOf, within } from './waiting.js';

/** What a store needs of the run that it saves. */
export interface Author {
  /** The record as it is now, if there is one to write. */
  record(): FlowRecord | undefined;
  /** The least that keeps a later visit from running a task again. */
  marker(): FlowRecord | undefined;
  /** Leaves a large value out of the record, if it has one. Or takes them all back in. */
  shedLargest(): boolean;
  shedNothing(): void;
  isWorking(): boolean;
  onOvertaken(): void;
  report: Report;
}

/**
 * Whether a task may start. It is `'doubtful'` if it may have run elsewhere, and `'unrecorded'` if the storage holds an
 * older record that can be neither changed nor removed.
 */
export type Clearance = 'clear' | 'overtaken' | 'doubtful' | 'unrecorded';

/** One run's record in a storage. Writes keep their order, and none undoes what another tab's task has done. */
export class Store {
  private key: string;
  private stamp: Stamp = { run: Math.random().toString(36).slice(2) + Date.now().toString(36), turn: 0 };
  private tabs: Tabs;
  private readonly queue;
  /** What is known of the storage: nothing, that it has no record, that it was given one, or that it has shown one. */
  private holds: 'unknown' | 'nothing' | 'written' | 'seen' = 'unknown';
  private written: string | undefined;
  private isAsync = false;
  private isSaveQueued = false;
  /** This tab's task is running. */
  private hasTurn = false;
  private isInDoubt = false;

  constructor(
    private readonly options: Options,
    manager: object,
    private readonly author: Author,
  ) {
    this.key = options.key;
    this.tabs = new Tabs(this.key);
    this.queue = queueOf(manager, this.key);
  }

  private get storage() {
    const { storage } = this.options;
    return typeof storage === 'function' ? storage() : storage;
  }

  /** Gives the texts at once if the storage does, and no earlier run is still writing. */
  read(keys: string[]): Text[] | Promise<Text[]> {
    const readAll = () => {
      const texts = keys.map((key) => this.storage.getItem(key));
      this.isAsync = texts.some(isThenable);
      return this.isAsync ? Promise.all(texts) : (texts as Text[]);
    };
    const texts = this.queue.pending()?.then(readAll) ?? readAll();
    return isThenable(texts) ? within(PATIENCE, texts) : texts;
  }

  /** Takes up the record under a key, or the place for one. */
  adopt(key: string, text: Text) {
    this.key = key;
    this.tabs = new Tabs(key);
    this.holds = typeof text === 'string' ? 'seen' : 'nothing';
    this.stamp = stampOf(text) ?? this.stamp;
    this.tabs.join(this.stamp);
  }

  /** Writes the record soon, as it is by then. */
  save() {
    if (this.isSaveQueued) return;
    this.isSaveQueued = true;
    void this.inTurn(false, () => {
      this.isSaveQueued = false;
      const record = this.author.record();
      return this.write(record, this.hasTurn && !this.author.isWorking());
    });
  }

  /** Writes that a task starts. `note` puts it in the record, and tells whether it is still wanted. */
  async recordTask(isRepeatable: boolean, note: () => boolean): Promise<Clearance> {
    const work = this.inTurn(!isRepeatable, async (): Promise<Clearance> => {
      if (this.isInDoubt && !isRepeatable) {
        this.isInDoubt = false;
        return 'doubtful';
      }
      if (!note()) return 'clear';
      this.hasTurn ||= !isRepeatable;
      return (await this.write(this.author.record(), !isRepeatable)) || isRepeatable ? 'clear' : 'unrecorded';
    });
    try {
      return (await (this.isAsync || this.tabs.areKnown ? within(PATIENCE, work) : work)) ?? 'overtaken';
    } catch (cause) {
      this.author.report('could not be written to its storage.', cause);
      return isRepeatable || ['unknown', 'nothing'].includes(this.holds) ? 'clear' : 'unrecorded';
    }
  }

  /** Ends the run's use of the storage: with a last record or text, with the removal of these keys, or as it is. */
  close(last: { record?: FlowRecord; text?: string; remove?: string[] }) {
    const { record, text, remove = [] } = last;
    const work = async () => {
      if (record) await this.write(record, false);
      if (text) await this.attempt(() => this.storage.setItem(this.key, text));
      const failures = await Promise.all(remove.map((key) => this.attempt(() => this.storage.removeItem(key))));
      const failure = this.holds !== 'unknown' && this.holds !== 'nothing' && failures.find(Boolean);
      if (failure) this.author.report('could not be removed from its storage.', failure.cause);
      if (this.hasTurn && this.tabs.areKnown) await this.tabs.endTurn();
    };
    const done = this.inTurn(false, work);
    if (this.tabs.areKnown) void this.queue.add(() => this.tabs.leave());
    return done;
  }

  /** Does work on the record after all that was queued before, unless another tab has gone ahead. */
  private inTurn<T>(forTask: boolean, work: () => Promise<T>) {
    return this.queue.add(async () => {
      const { tabs } = this;
      const leave = tabs.areKnown && (forTask || this.isAsync) ? await tabs.enter() : undefined;
      try {
        if (forTask && tabs.areKnown && this.holds !== 'unknown') await tabs.claimWork(this.stamp);
        try {
          // With no `await` between the two, nothing can come between a synchronous read and its write.
          const text = this.storage.getItem(this.key);
          this.compare(isThenable(text) ? await within(PATIENCE, text) : text, forTask);
        } catch {
          // The write will tell whether the storage is of any use.
        }
        return tabs.isOvertaken ? void this.author.onOvertaken() : await work();
      } finally {
        void leave?.();
      }
    });
  }

  private compare(text: Text, forTask: boolean) {
    const { stamp, holds, tabs } = this;
    const found = stampOf(text);
    if (text !== this.written) this.written = undefined;
    if (typeof text !== 'string') {
      // It was finished elsewhere, or only cancelled, or the app cleared its storage. Locks would tell which.
      if (holds === 'seen' && !tabs.areKnown && !this.hasTurn) this.isInDoubt = true;
      if (holds === 'seen') this.holds = 'nothing';
      return;
    }
    this.holds = 'seen';
    if (!found) return;
    if (holds === 'unknown') this.isInDoubt ||= forTask && found.turn > 0;
    else if (found.turn > (found.run === stamp.run ? stamp.turn : 0)) tabs.isOvertaken = true;
    // Two tabs that began at the same moment settle on one name for their run.
    if (holds !== 'unknown' && (found.run === stamp.run || stamp.turn > 0 || tabs.isOvertaken)) return;
    this.stamp = found;
    tabs.join(found);
  }

  private async attempt(work: () => unknown) {
    try {
      const result = work();
      if (isThenable(result)) await result;
      return undefined;
    } catch (cause) {
      return { cause };
    }
  }

  private put(record: FlowRecord) {
    return this.attempt(() => {
      const text = encode(this.stamp, record);
      if (text === this.written) return undefined;
      // It is forgotten again when the next read shows that it did not arrive.
      this.written = text;
      return this.storage.setItem(this.key, text);
    });
  }

  /** Tells whether the storage is now free of any record that would mislead a later visit. */
  private async write(record: FlowRecord | undefined, takesTurn: boolean) {
    const { author, tabs } = this;
    if (takesTurn) this.stamp = { ...this.stamp, turn: this.stamp.turn + 1 };
    if (!record) return true;
    const failure = await this.put(record);
    const isSafe = !failure || (await this.fallBack(failure.cause));
    if (!failure && this.holds !== 'seen') this.holds = 'written';
    if (!takesTurn) return isSafe;
    this.hasTurn = author.isWorking();
    if (tabs.areKnown) {
      await tabs.endTurn();
      tabs.join(this.stamp);
      if (!this.hasTurn) await tabs.endWork();
    }
    return isSafe;
  }

  private async fallBack(cause: unknown) {
    const { author } = this;
    const isPut = async (record: FlowRecord | undefined) => {
      this.written = undefined;
      const failure = !record || (await this.put(record));
      if (failure) this.written = undefined;
      else if (this.holds !== 'seen') this.holds = 'written';
      return !failure;
    };
    while (author.shedLargest()) if (await isPut(author.record())) return true;
    author.shedNothing();
    author.report('could not be written to its storage, and goes on unsaved.', cause);
    // An older record would take the user back to before what has happened since.
    if (await isPut(author.marker())) return true;
    const isThere = this.holds === 'seen' || this.holds === 'written';
    if (await this.attempt(() => this.storage.removeItem(this.key))) return !isThere;
    this.holds = 'nothing';
    return true;
  }
}
