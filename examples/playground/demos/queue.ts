import { modals } from 'modal-machine';
import type { Demo } from '../demo';

/** Gives the titles in the order in which they were read. */
async function notify() {
  const read: string[] = [];
  const post = (title: string, message: string, priority = 0) =>
    modals.alert({ title, message }, { queue: true, priority }).then(() => read.push(title));
  await Promise.all([
    post('Backup finished', 'Sent first, so shown at once.'),
    post('New comment', 'Sent second, and overtaken.'),
    post('Storage is full', 'Sent last, with a higher priority.', 1),
  ]);
  return read;
}

export const queue: Demo = {
  title: 'A queue',
  about: 'Three alerts arrive at once and take turns. The urgent one moves up, but interrupts nothing.',
  file: 'demos/queue.ts',
  buttons: { 'Send three alerts': notify },
};
