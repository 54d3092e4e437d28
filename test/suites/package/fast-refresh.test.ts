import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { withChromium } from '../../rig/visit';
import { startVite } from './start-vite';

// Within the app, so that it finds the packages there.
const folder = join(inject('packed').app, 'refresh');
const visit = withChromium();

let server;
beforeAll(async () => {
  cpSync(join(import.meta.dirname, 'refresh'), folder, { recursive: true });
  server = await startVite(folder);
});
afterAll(() => server?.close());

let drafts = 0;

/** Changes the text that a file renders, and waits until the page shows it. */
async function edit(page, name) {
  const file = join(folder, name);
  const text = `${name}, draft ${++drafts}`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(new RegExp(`${name}, [\\w ]+`), text));
  await page.getByText(text, { exact: true }).first().waitFor();
}

test.each(['open() in the provider', 'a controller in the provider', 'open() in the scope'])(
  "a modal from %s keeps its text and its promise through edits to its content, its caller and the provider's file",
  async (opener) => {
    const page = await visit(server.resolvedUrls.local[0]);
    await page.getByRole('button', { name: opener }).click();
    await page.getByLabel('Name').click();

    let typed = '';
    for (const name of ['content.jsx', 'caller.jsx', 'root.jsx']) {
      // With no second click, so the focus must have stayed too.
      await page.keyboard.type(`${name} `);
      typed += `${name} `;
      await edit(page, name);
      expect(await page.getByLabel('Name').inputValue()).toBe(typed);
      expect(await page.locator('#root').getAttribute('data-mm-covered')).toBe('');
    }

    await page.getByRole('button', { name: 'Save' }).click();
    expect(await page.locator('output:not(:empty)').textContent()).toBe(`The answer is ${typed}`);
    expect(await page.locator('[role=dialog], [inert], [data-mm-covered]').count()).toBe(0);
  },
);
