import { isObject } from '../contract/errors.js';
import type { Entry } from './entry.js';

export const MASK = '••••••';

/** A shorter secret is recognised only whole: it would turn up inside too many other words. */
const SHORTEST_INSIDE_TEXT = 4;

/** A shorter number is too likely to be a count or an index that merely equals it. */
const FEWEST_DIGITS = 3;

const isNumeric = (value: unknown) => typeof value === 'number' || typeof value === 'bigint';

/** What tells a copy of a value apart. A flag is known by its name too, or every `true` would be one. */
const markOf = (value: unknown, key: string) =>
  typeof value === 'boolean' ? `${key} ${value}` : value instanceof Date ? value.toJSON() : String(value);

/** Recognises copies of secret values, and of their parts. */
export class Secrets {
  private readonly texts = new Set<string>();
  private readonly marks = new Set<string>();
  private readonly objects = new WeakSet<object>();
  private readonly insideText: string[] = [];

  /** Adds what a secret modal was given, or the parts of a flow's input that `secretInput` names. */
  addFrom({ kind, options: { secretInput } }: Entry, value: unknown) {
    try {
      if (kind === 'modal' || !Array.isArray(secretInput) || !isObject(value)) this.add(value);
      else for (const name of secretInput) this.add(value[name], name);
    } catch {
      // It has a part that cannot be read, and so cannot be copied either.
    }
  }

  add(value: unknown, key = '') {
    if (typeof value === 'string') return this.addText(value);
    if (typeof value === 'boolean' || isNumeric(value) || value instanceof Date) {
      const mark = markOf(value, key);
      if (mark) this.marks.add(mark);
      if (typeof value !== 'boolean' && mark?.length >= FEWEST_DIGITS) this.addText(mark);
    } else if (isObject(value) && !this.objects.has(value)) {
      this.objects.add(value);
      if (value instanceof Map || value instanceof Set) this.add([...value]);
      else if (!ArrayBuffer.isView(value)) for (const [name, part] of Object.entries(value)) this.add(part, name);
    }
  }

  private addText(text: string) {
    if (!text || this.texts.has(text)) return;
    this.texts.add(text);
    if (text.length >= SHORTEST_INSIDE_TEXT) this.insideText.push(text);
  }

  mask(text: string) {
    if (this.texts.has(text)) return MASK;
    // Longest first, or a mistyped attempt would mask only the start of the real one.
    return this.insideText
      .filter((secret) => text.includes(secret))
      .sort((a, b) => b.length - a.length)
      .reduce((masked, secret) => masked.replaceAll(secret, MASK), text);
  }

  /** The value is a secret or holds the text of one, which would hardly happen by chance. */
  isIn(value: unknown): boolean {
    if (typeof value === 'string') return this.texts.has(value) || this.insideText.some((text) => value.includes(text));
    if (isNumeric(value)) return String(value).length >= FEWEST_DIGITS && this.texts.has(String(value));
    return value instanceof Date ? this.texts.has(value.toJSON()) : isObject(value) && this.objects.has(value);
  }

  /** A number, a flag or a date that equals a secret one, if only by chance. `key` is the property that holds it. */
  mayBe(value: unknown, key: string) {
    if (typeof value === 'boolean') return this.marks.has(markOf(value, key)) || this.marks.has(markOf(value, ''));
    return (isNumeric(value) || value instanceof Date) && (this.marks.has(markOf(value, key)) || this.isIn(value));
  }
}
