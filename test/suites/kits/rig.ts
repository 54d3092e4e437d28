import { afterAll, beforeAll, describe, inject, test } from 'vitest';
import { launchChromium } from '../../rig/chromium';

const ALL = ['mui', 'mui-5', 'radix', 'antd', 'bootstrap', 'mantine', 'base-ui', 'react-aria', 'vaul'];

/** A user's steps, on a page that `start` has mounted. */
function stepsOn(page, expect) {
  const until = (read, argument) => expect.poll(() => page.evaluate(read, argument), { interval: 20, timeout: 15_000 });
  const app = {
    page,
    until,
    /** Runs a function in the page, without waiting for the handle that it may give. */
    run: (work, argument) => page.evaluate(`void (${work})(${JSON.stringify(argument)})`),
    /** Waits until the modals on screen are in these states. */
    stackIs: (...states) => until(() => stack()).toEqual(states),
    async show(name, options = {}) {
      await app.run(([name, options]) => show(name, options), [name, options]);
      await app.shown(name);
    },
    /** Waits until a form's entrance has ended, with focus in its dialog. */
    shown: (name) => until(() => [stack().at(-1), focused()]).toEqual(['idle', name]),
    /** What stood when a modal's `await` returned. */
    async result(name) {
      await until((name) => name in results, name).toBe(true);
      return page.evaluate((name) => results[name], name);
    },
    click: (text) => page.getByText(text, { exact: true }).click(),
    field: (name) => page.getByLabel(`Field of ${name}`),
    escape: () => page.keyboard.press('Escape'),
    clickBackdrop: () => page.mouse.click(900, 650),
  };
  return app;
}

/** A suite of scenarios, and where they apply. */
export const forKits = (suite, { kits = ALL, modes = ['shell', 'bare'] } = {}) => ({ suite, kits, modes });

/**
 * Runs the suites on each kit, in a shell and in bare content, under StrictMode. Its tests get the user's steps, and
 * `untouched`: the page's state before any modal. They fail on any warning or error in the console.
 */
export function describeEachKit(suites) {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  // Most of the time goes on waiting for animations, so kits run side by side.
  describe.concurrent.each(ALL)('%s', (kit) => {
    let page;
    const problems = [];
    async function load() {
      await page?.close();
      page = await browser.newPage({ viewport: { width: 1000, height: 700 } });
      page.setDefaultTimeout(15_000);
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (line) => ['error', 'warning'].includes(line.type()) && problems.push(line.text()));
      // Several kits load at once, each in its development build.
      await page.goto(`${inject('url')}/${kit}`, { timeout: 60_000 });
    }

    const runs = suites
      .filter(({ kits }) => kits.includes(kit))
      .flatMap(({ suite, modes }) => modes.map((mode) => ({ suite, mode })));
    for (const { suite, mode } of runs) {
      const scenario = (name, steps) =>
        test(`${name} (${mode})`, { concurrent: false }, async ({ expect }) => {
          try {
            if (!page || page.isClosed()) await load();
            problems.length = 0;
            await page.evaluate((mode) => start(mode), mode);
            const untouched = await page.evaluate(() => pageState());
            await steps({ ...stepsOn(page, expect), untouched, problems });
            expect(await page.evaluate(() => stack())).toEqual([]);
            await page.evaluate(() => stop());
            expect(problems).toEqual([]);
          } catch (error) {
            // The next test gets a fresh page.
            await page.close();
            throw error;
          }
        });
      suite(scenario, kit);
    }
    afterAll(() => page?.close());
  });
}
