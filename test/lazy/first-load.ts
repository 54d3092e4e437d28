import { expect, onTestFinished, test } from 'vitest';

const SIGN_OF_XSTATE = 'xstate.init';
const SIGN_OF_SHELL = 'mm-panel';

/** What a production build of pages/app.tsx must do, whatever has bundled it. `newPage` gives an empty tab. */
export function testFirstLoad(newPage, urlOf) {
  /** Opens the app in a browser that is idle only when the test says so. */
  async function visit() {
    const page = await newPage();
    const errors = [];
    const network = { scripts: [], isDown: () => false };
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => errors.push(error.message));
    onTestFinished(async () => {
      await page.unrouteAll({ behavior: 'ignoreErrors' });
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.addInitScript(() => {
      const idle = [];
      window.requestIdleCallback = (callback) => idle.push(callback);
      window.beIdle = () => idle.splice(0).map((callback) => callback({ timeRemaining: () => 50 }));
    });
    await page.route(/\.js($|\?)/, async (route) => {
      const response = await route.fetch();
      const script = await response.text();
      if (network.isDown(script)) return route.abort();
      network.scripts.push(script);
      return route.fulfill({ response });
    });
    await page.goto(urlOf());
    await page.getByText('Mounts: 1').waitFor();
    await page.getByLabel('Note').fill('Typed early');
    const has = (sign) => network.scripts.some((script) => script.includes(sign));
    return { page, network, has };
  }

  const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
  const result = (page, text) => page.locator('output', { hasText: text }).waitFor();

  async function confirmInTheSameApp(page) {
    await press(page, 'Delete');
    await press(page, 'Yes');
    await result(page, 'true');
    expect(await page.getByText(/^Mounts/).textContent()).toBe('Mounts: 1');
    expect(await page.getByLabel('Note').inputValue()).toBe('Typed early');
  }

  test('XState is not in the first load: the first call brings it, and the app does not remount', async () => {
    const { page, has } = await visit();
    expect([has('Mounts'), has(SIGN_OF_XSTATE), has(SIGN_OF_SHELL)]).toEqual([true, false, false]);
    await confirmInTheSameApp(page);
    expect([has(SIGN_OF_XSTATE), has(SIGN_OF_SHELL)]).toEqual([true, true]);
  });

  test('the rest comes with no call once the browser is idle, and leaves the focus alone', async () => {
    const { page, has } = await visit();
    await page.evaluate('beIdle()');
    await expect.poll(() => has(SIGN_OF_XSTATE) && has(SIGN_OF_SHELL), { timeout: 60_000 }).toBe(true);
    expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Note');
    await confirmInTheSameApp(page);
  });

  test.each([
    ['everything', () => true],
    ['the manager', (script) => script.includes(SIGN_OF_XSTATE)],
    ['the shell', (script) => script.includes(SIGN_OF_SHELL)],
  ])('a failed download of %s rejects the call, and the next call tries again', async (_, isDown) => {
    const { page, network } = await visit();
    network.isDown = isDown;
    await press(page, 'Delete');
    await result(page, 'failed');
    network.isDown = () => false;
    await confirmInTheSameApp(page);
  });
}
