import { afterAll, beforeAll, expect } from 'vitest';
import { serve } from '../../../rig/serve';

/** Serves the stand-in for Stately's page, on a loopback origin of its own. */
export function serveReceiver() {
  const receiver = {};
  beforeAll(async () => {
    Object.assign(receiver, await serve(new URL('./receiver.ts', import.meta.url)));
  });
  afterAll(() => receiver.close?.());
  return receiver;
}

/** Reads what the receiver in a window or frame has been sent. */
export function inboxOf(frame) {
  const messages = () => frame.evaluate(() => window.received ?? []);
  const actors = async () => (await messages()).filter(({ type }) => type === '@xstate.actor');

  /** The snapshots of the actors with a name, in order. */
  async function snapshotsOf(name) {
    const ids = (await actors()).filter((actor) => actor.name === name).map(({ sessionId }) => sessionId);
    const own = (await messages()).filter(({ sessionId, snapshot }) => snapshot && ids.includes(sessionId));
    return own.map(({ snapshot }) => snapshot);
  }

  return {
    messages,
    snapshotsOf,
    text: async () => JSON.stringify(await messages()),
    definitionOf: async (name) => JSON.parse((await actors()).find((actor) => actor.name === name).definition),
    /** Each actor as its path from the root, in the order of introduction. A parent must come before its child. */
    async tree() {
      const paths = new Map();
      for (const { name, sessionId, parentId } of await actors()) {
        paths.set(sessionId, parentId ? `${paths.get(parentId)}/${name}` : name);
      }
      return [...paths.values()];
    },
    async statesOf(name) {
      const values = (await snapshotsOf(name)).map(({ value }) => value);
      return values.filter((value, index) => JSON.stringify(value) !== JSON.stringify(values[index - 1]));
    },
    untilDone: (name) => expect.poll(async () => (await snapshotsOf(name)).at(-1)?.status).toBe('done'),
  };
}

/** Does what opens the inspector's window, and gives that window. */
export async function popupOf(page, open) {
  const [popup] = await Promise.all([page.waitForEvent('popup'), open()]);
  await popup.waitForFunction(() => window.received);
  await page.bringToFront();
  return popup;
}
