// The answers of a story. Each has a token of its own, by which it is known wherever it turns up.

export const SECRET_TEXT = /secret-\d|\b9\d{5}\b/;

export class Values {
  private count = 0;
  private readonly given = new Map();
  /** The last secret that this page was given. */
  secret;

  /** `kind` is `'plain'`, `'rich'`, `'unstorable'`, `'copy'` (of a secret), or `'secret'`. */
  make(kind, rest = {}, maker = 'user') {
    const token = `${maker}-${++this.count};`;
    if (kind === 'secret') {
      this.secret = { word: `secret-${this.count}`, pin: 900_000 + this.count, ...rest };
      return this.secret;
    }
    const kept = {
      token,
      ...rest,
      ...(kind === 'rich' && { at: new Date(1), sizes: new Map([[1n, new Set([undefined])]]) }),
    };
    const copy = kind === 'copy' && this.secret && { note: `I said ${this.secret.word}!`, pin: this.secret.pin };
    const lost = kind === 'unstorable' ? { file: new WeakMap() } : copy;
    const whole = lost ? { ...kept, ...lost } : kept;
    this.given.set(token, { whole, kept });
    return whole;
  }

  /** What a reload must leave of a value. */
  keptOf(value) {
    return this.given.get(value?.token)?.kept;
  }

  isStorable(value) {
    const { whole, kept } = this.given.get(value?.token) ?? {};
    return Boolean(whole) && whole === kept;
  }
}
