// A user's steps on the stage, for the tests in Chromium.
import { expect } from 'vitest';
import { inChromium } from '../../rig/chromium';

export const FREE_PAGE = { dialogs: [], locked: false, inert: false };

export const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

/** Checks that an element is in view, with nothing over it. */
export const expectSeen = (locator) => expect.poll(() => locator.evaluate((node) => isSeen(node))).toBe(true);

export function onStage(entry = 'shell-styled.ts', serveOptions = {}) {
  const { visit } = inChromium(new URL(entry, import.meta.url), serveOptions);
  return async (contextOptions = {}) => {
    const page = await visit('/', contextOptions);
    const button = (name) => page.getByRole('button', { name, exact: true });
    await button('Open').waitFor();
    /** Waits until nothing on the page is moving, spinners aside. */
    const settled = () =>
      page.waitForFunction(
        () =>
          !document.querySelector('.mm-panel:not([data-state=open])') &&
          document
            .getAnimations()
            .every(({ playState, effect }) => playState !== 'running' || effect.getTiming().iterations === Infinity),
      );
    /** Makes this the work of the page's Open button. */
    const prepare = (action, argument) =>
      page.evaluate(`void (action = () => (${action})(${JSON.stringify(argument)}))`);
    return {
      page,
      button,
      settled,
      panel: page.locator('.mm-panel').last(),
      prepare,
      /** Presses the page's Open button to run `action`, and waits for the entrance. */
      async open(action, argument) {
        await prepare(action, argument);
        await button('Open').click();
        await page.locator('.mm-layer').first().waitFor({ state: 'attached' });
        await settled();
      },
      expectState: (state) => expect.poll(() => page.evaluate(() => pageState())).toMatchObject(state),
      /** The result, and the page as it was at the moment that the await returned. */
      ended: async () => (await page.waitForFunction(() => window.ended)).jsonValue(),
      /** Checks that every modal is still open once the browser has handled all input so far. */
      async expectOpen(...dialogs) {
        await page.evaluate(() => new Promise(requestAnimationFrame));
        const open = page.locator('.mm-panel:not([data-state=closing]) h2');
        expect(await open.allTextContents()).toEqual(dialogs);
      },
    };
  };
}
