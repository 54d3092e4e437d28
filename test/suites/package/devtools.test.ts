import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { packages } from '../../../package-lock.json';
import { serve } from '../../rig/serve';
import { withChromium } from '../../rig/visit';
import { installApp } from './install-app';
import { startVite } from './start-vite';

const { app, tarball, temp } = inject('packed');
const visit = withChromium();

/** The project's own, and the latest, which is a rewrite that draws other markup. */
const MERMAIDS = [packages['node_modules/mermaid'].version, '13.0.0'];
// The chart's first dot has no text.
const texts = (page, selector) => expect.poll(() => page.locator(selector, { hasText: /./ }).allTextContents());

const [BLUE, WHITE, GREY] = ['rgb(47, 85, 212)', 'rgb(255, 255, 255)', 'rgb(93, 98, 112)'];

/** The colour in which each step's name is painted. */
const inksOf = (labels) =>
  Object.fromEntries(
    labels.map((label) => [label.textContent, getComputedStyle(label)[label instanceof SVGElement ? 'fill' : 'color']]),
  );

async function signIn(page) {
  await page.getByRole('button', { name: 'Sign in' }).click();
  for (const [title, text] of Object.entries({ User: 'ada', Password: 'hunter2' })) {
    await page.getByRole('dialog', { name: title }).locator('input:focus').fill(text);
    await page.keyboard.press('Enter');
  }
  await page.locator('[role$=dialog]:focus-within', { hasText: 'Stay signed in?' }).waitFor();
}

describe.each([
  ...MERMAIDS.map((version) => ({
    name: `with Mermaid ${version}`,
    install: () => installApp(join(temp, `with-${version}`), '--ignore-scripts', tarball, `mermaid@${version}`),
    flow: { '.node.taken': ['user', 'password', 'stay'], '.node.active': ['stay'] },
    inks: { user: BLUE, password: BLUE, stay: WHITE, end: GREY },
  })),
  {
    name: 'without Mermaid',
    install: () => app,
    flow: { '.path': ['user → password → stay'], '.note code': ['npm install -D mermaid'] },
    inks: {},
  },
])('in an app that has installed the tarball $name,', ({ install, flow, inks }) => {
  let folder;
  beforeAll(async () => {
    folder = join(await install(), 'devtools');
    cpSync(join(import.meta.dirname, 'devtools'), folder, { recursive: true });
  });

  test("the devtools show a flow under Vite's dev server, with no reload and no other host", async () => {
    const server = await startVite(folder);
    onTestFinished(() => server.close());
    const [url] = server.resolvedUrls.local;
    const page = await visit(url);
    await signIn(page);
    await page.getByRole('button', { name: /^Modals/ }).click();

    for (const [selector, expected] of Object.entries(flow)) await texts(page, `.flow ${selector}`).toEqual(expected);
    expect(await page.locator('.node :is(p, text)').evaluateAll(inksOf)).toEqual(inks);
    await texts(page, '.stack b').toEqual(['signIn', 'confirm']);
    await texts(page, '.queue .reason').toEqual(['Waits for the flow “signIn” to end.']);
    await texts(page, '.answers li').toEqual(['user "ada"', 'password ••••••']);
    expect(await page.locator('.panel').innerHTML()).not.toContain('hunter2');
    const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    expect(fetched.filter((address) => !address.startsWith(url))).toEqual([]);

    await page.keyboard.press('Enter');
    await texts(page, '.flow .status').toEqual(['done']);
    await texts(page, '.stack q').toEqual(['News']);
  });

  test('a production build has only their empty component, and the app works', async () => {
    const modules = [];
    const listModules = {
      name: 'list-modules',
      generateBundle: (_, files) => void modules.push(...Object.values(files).flatMap((file) => file.moduleIds ?? [])),
    };
    const page = pathToFileURL(join(folder, 'index.html'));
    const site = await serve(page, { fromSource: false, production: true, vite: { plugins: [listModules] } });
    onTestFinished(() => site.close());
    expect(modules.filter((id) => /dist.src.devtools|node_modules.mermaid/.test(id))).toEqual([
      expect.stringMatching(/modal-devtools\.js$/),
    ]);

    const tab = await visit(site.url);
    await signIn(tab);
    expect(await tab.locator('mm-devtools').count()).toBe(0);
  });
});
