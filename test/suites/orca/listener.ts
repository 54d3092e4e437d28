// A user who presses keys and listens.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'puppeteer-core';
import { afterAll, beforeAll, beforeEach, expect, vi } from 'vitest';
import { serve } from '../../rig/serve';
import { browsers } from './browsers';
import { startDesktop } from './desktop';

type Phrase = string | RegExp;

/** Milliseconds after which a phrase counts as not spoken. */
const PATIENCE = 30_000;

export function listenIn(engine: string) {
  let site: Awaited<ReturnType<typeof serve>>;
  let desktop: Awaited<ReturnType<typeof startDesktop>>;
  let browser: Browser;
  let page: Page;

  /** What Orca has said since then, and was not cut off by something else. */
  const heardSince = (start: number) =>
    desktop.transcript().slice(start).split('<interrupted>\n').at(-1).replaceAll('\n', ' ');

  async function quiet() {
    await page.waitForFunction(() => !document.querySelector('.mm-panel:not([data-state=open])'));
    await desktop.quiet();
  }

  /** Does something, and expects these phrases. Gives all that was heard. */
  async function hear(cause: () => unknown, phrases: Phrase[]) {
    const start = desktop.transcript().length;
    const isHeard = (phrase: Phrase) =>
      typeof phrase === 'string' ? heardSince(start).includes(phrase) : phrase.test(heardSince(start));
    const missing = () => phrases.filter((phrase) => !isHeard(phrase));
    await cause();
    for (const deadline = Date.now() + PATIENCE; missing().length > 0 && Date.now() < deadline; ) await sleep(50);
    // What comes next may still cut it off.
    await quiet();
    expect.soft(missing(), `Orca said:\n${desktop.transcript().slice(start)}`).toEqual([]);
    return heardSince(start);
  }

  const user = {
    press: (key: string, ...phrases: Phrase[]) => hear(() => desktop.press(key), phrases),
    /** Runs a script in the page, as a timer or a server's answer would. */
    meanwhile: (script: string, ...phrases: Phrase[]) => hear(() => page.evaluate(`void (${script})`), phrases),
    /** Presses the page's Open button to run a script. */
    async open(script: string, ...phrases: Phrase[]) {
      await page.evaluate(`void (window.action = async () => { ${script} })`);
      return user.press('Return', ...phrases);
    },
  };

  beforeAll(async () => {
    site = await serve(new URL('./page.tsx', import.meta.url), { fromSource: false, production: true });
    desktop = await startDesktop();
    browser = await browsers[engine](desktop.env);
    [page] = await browser.pages();
    await page.goto(site.url);
    await vi.waitFor(() => expect(desktop.transcript()).toContain('Test page'), { timeout: 180_000 });
    // A new window has focus in its address bar.
    await quiet();
    desktop.clickAt(700, 600);
    await page.waitForFunction(() => document.hasFocus());
    await quiet();
  });

  beforeEach(async () => {
    await page.evaluate(async () => {
      await modals.dismissAll();
      while (document.querySelector('.mm-layer')) await new Promise(requestAnimationFrame);
      showRegions(false);
      document.getElementById('start').focus();
    });
    await quiet();
    await user.press('Tab', 'Open');
  });

  afterAll(async () => {
    await browser?.close();
    await desktop?.stop();
    site?.close();
  });

  return user;
}
