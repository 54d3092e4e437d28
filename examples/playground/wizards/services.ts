// The wizards' server and data, none of which knows of a dialog.
import { csvParseRows } from 'd3-dsv';
import { z } from 'zod';
import { delay } from '../server';

export async function enroll({ password }: { password: string }) {
  await delay();
  if (password !== 'sesame') throw new Error('That is not your password.');
  return { secret: 'JBSW Y3DP EHPK 3PXP' };
}

export async function verify({ code }: { code: string }) {
  await delay();
  if (code !== '123456') throw new Error('That code is wrong.');
  return { codes: ['4821-0937', '7754-1280', '3069-5512'] };
}

export const COLUMNS = ['Name', 'Email'] as const;
export type Contact = Record<(typeof COLUMNS)[number], string>;
/** The header that each of a contact's fields is read from. */
export type Mapping = Partial<Contact>;

export interface Sheet {
  /** The same for the same file. */
  id: string;
  name: string;
  headers: string[];
  rows: string[][];
}

export async function readSheet(file: File): Promise<Sheet> {
  const text = await file.text();
  const [headers, ...rows] = csvParseRows(text.trim());
  if (!headers || rows.length === 0) throw new Error(`${file.name} has no rows.`);
  return { id: `${file.name}\n${text}`, name: file.name, headers, rows };
}

export function toContacts({ headers, rows }: Sheet, { Name = '', Email = '' }: Mapping): Contact[] {
  return rows.map((row) => ({ Name: row[headers.indexOf(Name)] ?? '', Email: row[headers.indexOf(Email)] ?? '' }));
}

export const syncSchema = z.object({
  source: z.object({ host: z.string().min(1, 'Enter a host.'), table: z.string().min(1, 'Enter a table.') }),
  target: z.object({ bucket: z.string().regex(/^[a-z-]+$/, 'Use small letters and hyphens.') }),
});
export type Sync = z.infer<typeof syncSchema>;

export class FieldError extends Error {
  constructor(
    readonly group: keyof Sync,
    readonly field: 'source.host' | 'source.table' | 'target.bucket',
    message: string,
  ) {
    super(message);
  }
}

export async function createSync({ source, target }: Sync) {
  await delay();
  if (source.host === 'offline') throw new Error('The server did not answer.');
  if (source.table !== 'orders') throw new FieldError('source', 'source.table', 'This host has only “orders”.');
  return { synced: `${source.host}/${source.table} → ${target.bucket}` };
}
