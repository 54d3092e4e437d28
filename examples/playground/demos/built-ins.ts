import { modals } from 'modal-machine';
import type { Demo } from '../demo';
import { delay } from '../server';

async function checkName(name: string) {
  if (!name.trim()) return 'A project needs a name.';
  await delay();
  if (name.trim().toLowerCase() === 'apollo') return `“${name}” is taken.`;
}

export const builtIns: Demo = {
  title: 'Built-ins',
  about: 'Four dialogs that need no component. The prompt asks a server whether the name is free: try “Apollo”.',
  file: 'demos/built-ins.ts',
  buttons: {
    Alert: () => modals.alert({ title: 'Export finished', message: 'The file is in your downloads.' }),
    Confirm: () =>
      modals.confirm({
        title: 'Leave this team?',
        message: 'You will need a new invitation to come back.',
        confirmLabel: 'Leave',
        destructive: true,
      }),
    Prompt: () => modals.prompt({ title: 'New project', label: 'Name', confirmLabel: 'Create', validate: checkName }),
    Choose: () =>
      modals.choose({
        title: 'This file already exists',
        message: 'There is a report.pdf in that folder.',
        choices: { both: 'Keep both', replace: 'Replace' },
      }),
  },
};
