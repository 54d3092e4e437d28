import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../rig/chromium';

/** Gives the function that opens a URL in a fresh tab. The test fails on any error or warning there. */
export function withChromium() {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  return async (url: string) => {
    const page = await browser.newPage();
    const problems = [];
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (line) => ['error', 'warning'].includes(line.type()) && problems.push(line.text()));
    onTestFinished(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}
