import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { root } from '../../../scripts/lib/shell.mjs';
import { serve } from '../../rig/serve';
import { withChromium } from '../../rig/visit';
import { command } from './command';
import { installApp } from './install-app';

const packed = inject('packed');
const visit = withChromium();

const filesOf = (app) => readdirSync(join(app, 'node_modules/modal-machine'), { recursive: true }).sort();

/** Waits until a modal is the only one, and has the focus, so that keys go to it. */
const shown = (page, title) => page.locator('[role$=dialog]:focus-within').getByText(title, { exact: true }).waitFor();

// The repository has no dist/, so only `prepare` can make this work. It is slow, so it runs beside the first tests.
const fromGit = installApp(join(packed.temp, 'from-git'), `git+${pathToFileURL(packed.repository)}`);
const installEnded = Promise.allSettled([fromGit]);
afterAll(() => installEnded);

describe.each([
  ['the tarball', packed.app],
  ['a git URL', fromGit],
])('an app outside the checkout, installed from %s,', (_, installed) => {
  let app;
  let site;
  beforeAll(async () => {
    app = await installed;
    site = await serve(pathToFileURL(join(app, 'index.html')), { fromSource: false, production: true });
  });
  afterAll(() => site?.close());

  test('gets the built files, and no optional peer', () => {
    expect(filesOf(app)).toEqual(filesOf(packed.app));
    const packages = readdirSync(join(app, 'node_modules'));
    expect(packages).toContain('xstate');
    expect(packages.filter((name) => ['@statelyai', 'mermaid', 'react-native'].includes(name))).toEqual([]);
  });

  test("type-checks, the library's declarations included", async () => {
    expect(await command(app, 'node', join(root, 'node_modules/typescript/bin/tsc'))).toBe('');
  });

  test('gets a confirmation, the text of a prompt and the answer of its own modal', async () => {
    const page = await visit(site.url);
    await page.getByRole('button', { name: 'First program' }).click();
    await page.getByRole('button', { name: 'OK' }).click();
    await shown(page, 'Project name');
    await page.keyboard.type('Artemis');
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Use red' }).click();
    const result = await page.locator('output:not(:empty)').textContent();
    expect(JSON.parse(result)).toEqual({ confirmed: true, name: 'Artemis', color: 'red' });
  });

  test('keeps the stylesheet in its production build', async () => {
    const page = await visit(site.url);
    await page.getByRole('button', { name: 'First program' }).click();
    const radius = await page.getByRole('alertdialog').evaluate((panel) => getComputedStyle(panel).borderRadius);
    expect(Number.parseFloat(radius)).toBeGreaterThan(0);
  });

  test('finishes the "delete project" flow, past a wrong name and a failed request', async () => {
    const page = await visit(site.url);
    const click = (name) => page.getByRole('button', { name, exact: true }).click();
    await click('Delete Apollo');
    await click('Continue');
    await shown(page, 'Type the name to confirm');
    await page.keyboard.type('Apol');
    await page.keyboard.press('Enter');
    await shown(page, 'Type “Apollo” exactly.');
    await page.getByLabel('Project name').fill('');
    await page.keyboard.type('Apollo');
    await click('Delete');
    await shown(page, 'The server did not answer. Nothing was deleted.');
    await click('Retry');
    await shown(page, 'Apollo was deleted');
    await click('OK');
    expect(await page.locator('output:not(:empty)').textContent()).toBe('true');
    expect(await page.locator('[role$=dialog], [inert], [data-mm-covered]').count()).toBe(0);
    expect(await page.locator(':focus').textContent()).toBe('Delete Apollo');
  });
});
