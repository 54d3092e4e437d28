import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/lib/browsers.mjs';
import { serve } from './serve';

export { launchChromium };

/**
 * Serves a page for this file's tests. `visit` opens it in a fresh tab, and fails the test on any uncaught error,
 * console error or warning that is still in `page.problems` at its end.
 */
export function inChromium(entry: URL, serveOptions = {}) {
  const rig = {
    site: undefined,
    browser: undefined,
    async visit(path = '/', contextOptions = {}) {
      const context = await rig.browser.newContext({ viewport: { width: 1000, height: 700 }, ...contextOptions });
      context.setDefaultTimeout(15_000);
      const page = Object.assign(await context.newPage(), { problems: [] });
      page.on('pageerror', (error) => page.problems.push(error.message));
      page.on('console', (line) => ['error', 'warning'].includes(line.type()) && page.problems.push(line.text()));
      onTestFinished(async () => {
        await context.close();
        expect(page.problems).toEqual([]);
      });
      await page.goto(rig.site.url + path);
      return page;
    },
  };
  beforeAll(async () => {
    [rig.site, rig.browser] = await Promise.all([serve(entry, serveOptions), launchChromium()]);
  });
  afterAll(async () => {
    await rig.browser?.close();
    rig.site?.close();
  });
  return rig;
}
