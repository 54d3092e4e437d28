import { isObject } from '../contract/errors.js';

export const MASK = '••••••';

/** A shorter secret is recognised only whole: it would turn up inside too many other words. */
const SHORTEST_INSIDE_TEXT = 4;

/** The passwords given while modals or flows were live. They are known by value, wherever a flow takes them. */
export class Secrets {
  private readonly texts = new Set<string>();

  /** Adds a text, or all the texts within a value. */
  add(value: unknown, seen = new Set<unknown>()) {
    if (typeof value === 'string' && value) this.texts.add(value);
    if (!isObject(value) || seen.has(value)) return;
    seen.add(value);
    for (const part of Object.values(value)) this.add(part, seen);
  }

  mask(text: string) {
    if (this.texts.has(text)) return MASK;
    // Longest first, or a mistyped attempt would mask only the start of the real one.
    return [...this.texts]
      .filter((secret) => secret.length >= SHORTEST_INSIDE_TEXT)
      .sort((a, b) => b.length - a.length)
      .reduce((masked, secret) => masked.replaceAll(secret, MASK), text);
  }
}
