import { isObject } from '../../../core/contract/errors.js';
import type { Secrets } from '../../../core/runtime/secrets.js';
import { encodeValue } from './codec.js';
import { Hole, isUnchanged, type Loss, sift } from './sift.js';

/** One value of the user's, ready for a record. */
export class Packed {
  readonly text: string;

  constructor(
    readonly copy: unknown,
    readonly losses: Loss[] = [],
  ) {
    this.text = encodeValue(copy);
  }

  /** Nothing of it is kept. */
  get isHole() {
    return this.copy instanceof Hole;
  }
}

/** To leave out a shorter text would not make room. */
const LARGE = 20_000;

const wholeLoss = (original: unknown, kind: string) => new Packed(new Hole(original), [{ original, path: '', kind }]);

/** Packs the values of one run. Each is serialised once, however many records it goes into. */
export class Packer {
  secrets: Secrets | undefined;
  /** What was packed in this round and in the one before, by place and by value. */
  private now = new Map<string, Map<unknown, Packed>>();
  private before = this.now;
  private readonly thrown = new WeakSet<object>();
  private readonly tooLarge = new Set<Packed>();

  /** Forgets what the last round had no use for. */
  startRound() {
    this.before = this.now;
    this.now = new Map();
  }

  noteThrown(error: unknown) {
    if (isObject(error)) this.thrown.add(error);
  }

  /** `isComputed`: code made the value, and the user did not give it. */
  pack(place: string, value: unknown, isComputed = false) {
    const here = this.now.get(place) ?? new Map<unknown, Packed>();
    const packed = here.get(value) ?? this.make(value, this.before.get(place), isComputed);
    this.now.set(place, here.set(value, packed));
    return this.tooLarge.has(packed) ? wholeLoss(value, 'too large for the storage') : packed;
  }

  /** For a storage that is full. Tells whether there was a large value to leave out from now on. */
  shedLargest() {
    const [largest] = [...this.now.values()]
      .flatMap((here) => [...here.values()])
      .filter((packed) => packed.text.length > LARGE && !this.tooLarge.has(packed))
      .sort((a, b) => b.text.length - a.text.length);
    return Boolean(largest && this.tooLarge.add(largest));
  }

  /** For when that did not help. */
  shedNothing() {
    this.tooLarge.clear();
  }

  private make(value: unknown, known: Map<unknown, Packed> | undefined, isComputed: boolean) {
    const earlier = known?.get(value) ?? [...(known?.values() ?? [])].at(-1);
    try {
      if (earlier && isUnchanged(value, earlier.copy)) return earlier;
    } catch {
      // It has a part that cannot be read, which `sift` leaves out.
    }
    const wasThrown = (part: object) => this.thrown.has(part);
    const { copy, losses } = sift(value, { secrets: this.secrets, isComputed, earlier: earlier?.copy, wasThrown });
    try {
      const packed = new Packed(copy, losses);
      return packed.text === earlier?.text && this.tooLarge.has(earlier) ? earlier : packed;
    } catch {
      return wholeLoss(value, 'nested too deeply, or unreadable');
    }
  }
}
