import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runnerImport } from 'vite';
import { launchChromium } from '../scripts/lib/browsers.mjs';
import { root } from '../scripts/lib/shell.mjs';

/** Builds the page for production and opens Chromium. `enter` gives a contender a tab of its own. */
export async function openStage({ minify = true } = {}) {
  const { serve } = (await runnerImport(join(root, 'test/rig/serve.ts'))).module;
  const vite = { resolve: { dedupe: ['react', 'react-dom'] }, build: { minify, sourcemap: !minify } };
  const site = await serve(pathToFileURL(join(root, 'bench/page/main.tsx')), { production: true, vite });
  const browser = await launchChromium();
  return {
    version: browser.version(),
    async enter(library, variant) {
      const page = await browser.newPage();
      await page.goto(`${site.url}/?${new URLSearchParams({ library, variant })}`);
      await page.waitForSelector('#open');
      const measure = (name, count) => page.evaluate(([name, count]) => measures[name](count), [name, count]);
      return { library, page, measure };
    },
    async close() {
      await browser.close();
      site.close();
    },
  };
}
