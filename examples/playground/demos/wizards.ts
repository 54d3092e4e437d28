import { modals } from 'modal-machine';
import type { Demo } from '../demo';
import { csvImport } from '../wizards/csv-import';
import { sync } from '../wizards/sync';
import { twoFactor } from '../wizards/two-factor';

export const wizards: Demo[] = [
  {
    title: 'Two-factor',
    about: 'The server checks each step in place, and the last has no way back. Try “sesame”, then 123456.',
    file: 'wizards/two-factor.tsx',
    buttons: { 'Set up': () => modals.run(twoFactor) },
  },
  {
    title: 'CSV import',
    about: 'The header stays. Back keeps the file, and another file resets the mapping. Nothing is uploaded.',
    file: 'wizards/csv-import.tsx',
    buttons: { 'Import contacts': () => modals.run(csvImport) },
  },
  {
    title: 'Sync',
    about:
      'One react-hook-form form in a Radix dialog. Press the stepper, or edit from the review. Only the table “orders” exists.',
    file: 'wizards/sync.tsx',
    buttons: { 'New sync': () => modals.run(sync) },
  },
];
