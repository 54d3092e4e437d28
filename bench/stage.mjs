import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runnerImport } from 'vite';
import { launchChromium } from '../scripts/lib/browsers.mjs';
import { root } from '../scripts/lib/shell.mjs';

const SHARED = ['react', 'react-dom', 'xstate', '@xstate/react', 'tabbable'];

/** Builds a page for production, with a checkout's library, and opens Chromium. `enter` gives a contender a tab of its own. */
export async function openStage({ page = 'page', checkout = root, minify = true } = {}) {
  const { serve } = (await runnerImport(join(root, 'test/rig/serve.ts'))).module;
  const { sourceAliases } = await import(pathToFileURL(resolve(checkout, 'scripts/lib/source-aliases.mjs')));
  const vite = { resolve: { dedupe: SHARED, alias: sourceAliases }, build: { minify, sourcemap: !minify } };
  const entry = pathToFileURL(join(root, 'bench', page, 'main.tsx'));
  const site = await serve(entry, { production: true, fromSource: false, vite });
  const browser = await launchChromium();
  return {
    version: browser.version(),
    async enter(query) {
      const page = await browser.newPage();
      await page.goto(`${site.url}/?${new URLSearchParams(query)}`);
      await page.waitForSelector('#open');
      const measure = (name, count) => page.evaluate(([name, count]) => measures[name](count), [name, count]);
      return { page, measure };
    },
    async close() {
      await browser.close();
      site.close();
    },
  };
}
