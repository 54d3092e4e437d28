// A record that a run cannot use, but must not lose, is left as it is. The run then saves under a spare key.
import type { Opened } from './open-record.js';
import type { Text } from './options.js';

export const spareKeyOf = (key: string, flow: string) => `${key}~${flow}`;

export interface Slot {
  key: string;
  text: Text;
}

/** `rival`: the id of another flow that is running under the main key. */
export function chooseRecord(main: Slot, spare: Slot, rival: string | undefined, open: (text: Text) => Opened) {
  const taken = new Error(`The flow "${rival}" is running with the same key. Give each its own \`key\``);
  const inMain: Opened = rival ? { status: 'reserved', cause: taken, isOwn: false } : open(main.text);
  // A storage that ignores its keys has no second record.
  const inSpare = open(spare.text === main.text ? undefined : spare.text);
  const usesSpare = inSpare.status === 'usable' || inMain.status === 'reserved';
  const isMainOwn = inMain.status !== 'reserved' || inMain.isOwn;
  return {
    /** Where the run saves. */
    slot: usesSpare ? spare : main,
    opened: inSpare.status === 'usable' ? inSpare : inMain,
    /** Where this flow's records are, which all go when it ends. */
    keys: [...(isMainOwn ? [main.key] : []), ...(usesSpare || inSpare.status !== 'absent' ? [spare.key] : [])],
  };
}
