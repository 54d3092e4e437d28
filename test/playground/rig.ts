import { expect } from 'vitest';
import { inChromium } from '../rig/chromium';

/** Serves the playground. `open` gives a fresh tab of it, and the things that a visitor does there, unanimated. */
export function inPlayground() {
  const rig = inChromium(new URL('../../examples/playground/index.html', import.meta.url));

  return async function open(path = '/', contextOptions = {}) {
    const page = await rig.visit(path, { reducedMotion: 'reduce', ...contextOptions });
    const card = (title) => page.getByRole('article', { name: title });
    const dialogs = page.locator('[role$=dialog]');
    const dialog = (name) =>
      page
        .getByRole('dialog', { name })
        .or(page.getByRole('alertdialog', { name }))
        .and(page.locator('[data-state=open]'));
    return {
      page,
      dialog,
      dialogs,
      start: (title, name) => card(title).getByRole('button', { name, exact: true }).click(),
      press: (title, name) => dialog(title).getByRole('button', { name }).click(),
      /** Waits for what a card's `await` gave. */
      async resultOf(title) {
        const output = card(title).locator('output');
        await expect.poll(() => output.textContent()).not.toBe('');
        const text = await output.textContent();
        return text === 'undefined' ? undefined : JSON.parse(text);
      },
      untilLit: (step) => expect.poll(() => page.locator('.chart .node.active').allTextContents()).toEqual([step]),
    };
  };
}
