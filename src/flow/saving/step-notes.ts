import type { AnyActorRef } from 'xstate';
import type { Entry, FlowEntry, ModalEntry } from '../../core/runtime/entry.js';
import { isSecret } from '../../core/runtime/entry.js';
import type { Runtime } from '../../core/runtime/runtime.js';
import { Secrets } from '../../core/runtime/secrets.js';
import { parentOf } from '../../core/xstate-internals.js';
import { guideOf } from '../steps/guides.js';
import { addressOf } from './place/checkpoint.js';

/** What the steps of a saved run were given, which no machine holds: drafts, plain machines' answers, and secrets. */
export class StepNotes {
  /** For the steps of plain machines, by address. A `setupFlow` flow keeps these in its trail. */
  offers = new Map<string, unknown>();
  answers = new Map<string, unknown>();
  private readonly drafts = new WeakMap<AnyActorRef, unknown>();
  private readonly shown = new WeakSet<AnyActorRef>();
  /** The flow, its steps, and what they have opened. */
  private readonly ids = new Set<string | undefined>();
  private secrets: Secrets | undefined;
  private secretsRead = 0;

  constructor(
    private readonly runtime: Runtime,
    flow: FlowEntry,
    private readonly top: AnyActorRef,
  ) {
    this.ids.add(flow.id);
  }

  noteOpened(step: AnyActorRef, entry: ModalEntry) {
    this.ids.add(entry.id);
    // Its actor may still be in the root's mailbox.
    const note = () => {
      const modal = entry.actor?.getSnapshot();
      if (modal?.matches('open') || modal?.matches({ opening: 'entering' })) this.shown.add(step);
    };
    queueMicrotask(() => {
      note();
      entry.actor?.subscribe({ next: note, error() {} });
    });
  }

  noteDraft(step: AnyActorRef, entry: ModalEntry, draft: unknown) {
    if (isSecret(entry)) return;
    this.drafts.set(step, draft);
    if (!this.isPlanned(step)) this.offers.set(addressOf(step, this.top), draft);
  }

  noteAnswer(step: AnyActorRef, entry: ModalEntry, answer: unknown) {
    this.shown.add(step);
    // Until the machine has taken it, which may fail.
    if (!isSecret(entry)) this.drafts.set(step, answer);
    if (this.isPlanned(step)) return;
    const address = addressOf(step, this.top);
    this.offers.delete(address);
    this.answers.delete(address);
    if (!isSecret(entry)) this.answers.set(address, answer);
  }

  readonly draftOf = (step: AnyActorRef) => this.drafts.get(step);

  readonly hasShown = (step: AnyActorRef) => this.shown.has(step);

  previousOf(step: AnyActorRef) {
    return this.offers.get(addressOf(step, this.top));
  }

  /** The secrets of this run, if it has any. Those of other modals are none of its business. */
  readSecrets() {
    const given = this.runtime.secrets;
    for (const [value, source] of given.slice(this.secretsRead)) {
      if (!this.owns(source) || value === undefined) continue;
      this.secrets ??= new Secrets();
      this.secrets.addFrom(source, value);
    }
    this.secretsRead = given.length;
    return this.secrets;
  }

  private owns(entry: Entry | undefined): boolean {
    if (!entry) return false;
    const above = [entry.origin.opener, entry.kind === 'modal' ? entry.flow : undefined];
    const isOurs = (id: string | undefined) => this.ids.has(id) || this.owns(this.runtime.entries.get(id as string));
    return this.ids.has(entry.id) || above.some(isOurs);
  }

  private isPlanned(step: AnyActorRef) {
    return Boolean(guideOf(parentOf(step) as AnyActorRef));
  }
}
