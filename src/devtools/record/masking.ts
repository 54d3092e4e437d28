import { isObject } from '../../core/contract/errors.js';
import { plainCopy, secretsIn } from '../../core/runtime/inspection.js';
import type { Runtime } from '../../core/runtime/runtime.js';
import { MASK, Secrets } from '../../core/runtime/secrets.js';

const SECRET_FIELD =
  'input:is([type=password],[autocomplete$=password],[autocomplete$=cc-number],[autocomplete$=cc-csc],[autocomplete$=one-time-code])';

/** Puts users' data into words. To the manager's secrets it adds what is typed in secret fields. */
export class Masking extends Secrets {
  constructor(private readonly runtime: Runtime) {
    super();
  }

  addFields() {
    for (const field of document.querySelectorAll<HTMLInputElement>(SECRET_FIELD)) this.add(field.value);
  }

  override mayBe(value: unknown, key: string) {
    return super.mayBe(value, key) || secretsIn(this.runtime.secrets).mayBe(value, key);
  }

  override mask(text: string) {
    // Whole first, or the manager's secrets might leave a rest of it that is no longer recognised.
    return super.mask(text) === MASK ? MASK : super.mask(secretsIn(this.runtime.secrets).mask(text));
  }

  /** One line, much as the value would be written in code. */
  textOf(value: unknown) {
    const write = (part: unknown): string => {
      if (part === MASK) return MASK;
      if (typeof part === 'string' || part instanceof Date) return JSON.stringify(part);
      if (!isObject(part)) return String(part);
      if (Array.isArray(part)) return `[${part.map(write).join(', ')}]`;
      const fields = Object.entries(part).map(([key, field]) => `${this.mask(key)}: ${write(field)}`);
      return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
    };
    return value instanceof Error ? this.mask(String(value)) : write(plainCopy(value, this));
  }
}
