import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from './chromium';

/** Gives the function that opens a URL in a fresh tab. The test fails on any error or warning left in `problems`. */
export function withChromium() {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  return async (url: string) => {
    const page = Object.assign(await browser.newPage(), { problems: [] });
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => page.problems.push(error.message));
    page.on('console', (line) => ['error', 'warning'].includes(line.type()) && page.problems.push(line.text()));
    onTestFinished(async () => {
      await page.close();
      expect(page.problems).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}
