import { modals } from 'modal-machine';
import type { Demo } from '../demo';
import { delay } from '../server';

function rename() {
  let attempts = 0;
  return modals.prompt(
    { title: 'Rename the report', label: 'Title', defaultValue: 'Third quarter', confirmLabel: 'Save' },
    {
      async onSubmit() {
        await delay();
        if (++attempts === 1) throw new Error('The connection dropped. Try again.');
      },
    },
  );
}

export const failingSave: Demo = {
  title: 'A save that fails',
  about: 'The modal waits for the save. The first one fails, and your text stays for the retry.',
  file: 'demos/failing-save.ts',
  buttons: { Rename: rename },
};
