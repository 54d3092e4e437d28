import { describe, expect, test } from 'vitest';
import { inChromium } from '../../rig/chromium';

const rig = inChromium(new URL('page.tsx', import.meta.url), { fromSource: false });

async function visit(pageState = {}, contextOptions = {}) {
  const page = await rig.visit('/', contextOptions);
  await page.getByText('Actions').waitFor();
  await page.evaluate((state) => setPage(state), pageState);
  const isIdle = () => handle.actor?.getSnapshot().matches({ open: 'idle' });
  const shown = () => page.waitForFunction(isIdle);
  return {
    page,
    shown,
    control: page.locator('#control'),
    async show(name) {
      await page.evaluate((given) => show(...given), [name, pageState.kit]);
      await shown();
    },
    /** An Escape that is in doubt is decided by a timer, which has run by the end of this one. */
    async expectOpen() {
      await page.evaluate(() => new Promise((done) => setTimeout(done, 300)));
      expect(await page.evaluate(isIdle)).toBe(true);
    },
    async escapeDismisses() {
      await page.keyboard.press('Escape');
      await page.getByLabel('Note').waitFor({ state: 'detached' });
      expect(await page.evaluate(() => handle.outcome)).toEqual({ status: 'dismissed', reason: 'escape' });
    },
  };
}

describe.each([
  ['on a plain page', {}],
  ['on a page whose shortcut prevents every Escape', { hasShortcut: true }],
  ["in Radix's dialog", { kit: 'Radix' }],
  ["in MUI's dialog", { kit: 'MUI' }],
])('%s, Escape', (_, pageState) => {
  test.each(['field', 'react-select'])('dismisses from a %s with nothing open', async (name) => {
    const { show, control, escapeDismisses } = await visit(pageState);
    await show(name);
    await control.focus();
    await escapeDismisses();
  });

  test('dismisses beside a tooltip that has no use for it', async () => {
    const { show, escapeDismisses } = await visit(pageState);
    await show('a tooltip that stays');
    await escapeDismisses();
  });

  test.each([
    ['react-select', '[role=listbox]'],
    ['react-datepicker', '.react-datepicker'],
  ])('closes the popup of %s, and only the next one dismisses', async (name, popup) => {
    const { page, show, control, expectOpen, escapeDismisses } = await visit(pageState);
    await show(name);
    await control.click();
    await page.locator(popup).waitFor();
    await page.keyboard.press('Escape');
    await page.locator(popup).waitFor({ state: 'detached' });
    await expectOpen();
    await escapeDismisses();
  });

  describe.each(['pointer', 'keyboard'])('with the %s', (device) => {
    test.each(['MUI tooltip', 'Radix tooltip', 'React Aria tooltip'])('hides a %s and no more', async (name) => {
      const { page, show, control, expectOpen, escapeDismisses } = await visit(pageState);
      await show(name);
      if (device === 'keyboard') await page.getByLabel('Note').press('Tab');
      else await page.mouse.move(5, 5).then(() => control.hover());
      await page.getByRole('tooltip').waitFor({ state: 'attached' });
      await page.keyboard.press('Escape');
      await page.getByRole('tooltip').waitFor({ state: 'detached' });
      await expectOpen();
      await escapeDismisses();
    });

    test.each(['dnd-kit', 'hello-pangea'])('cancels a drag of %s and no more', async (name) => {
      const { page, show, control, expectOpen, escapeDismisses } = await visit(pageState);
      await show(name);
      if (device === 'keyboard') await control.press('Space');
      else {
        const { x, y } = await control.boundingBox();
        await page.mouse.move(x + 9, y + 9);
        await page.mouse.down();
        await page.mouse.move(x + 40, y + 20, { steps: 4 });
      }
      await page.locator('[data-dragging=true]').waitFor();
      // dnd-kit begins to listen from a timer.
      await expectOpen();
      await page.keyboard.press('Escape');
      await page.locator('[data-dragging=false]').waitFor();
      await page.mouse.up();
      await expectOpen();
      await escapeDismisses();
    });
  });
});

test.each(['Space', 'Enter'])('%s held on a Radix menu item does not answer the confirm that it opens', async (key) => {
  const { page, shown, expectOpen } = await visit();
  await page.getByText('Actions').press('Enter');
  await page.locator('[role=menuitem]:focus').waitFor();
  await page.keyboard.down(key);
  await shown();
  await page.locator('.mm-button:focus').waitFor();
  for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down(key);
  await page.keyboard.up(key);
  await expectOpen();
  await page.keyboard.press(key);
  expect(await page.evaluate(() => handle)).toBe(true);
});

test("a date picker's popup reaches out of a short panel, and its month buttons can be pressed", async () => {
  const { page, show, control } = await visit({}, { viewport: { width: 1000, height: 600 } });
  await show('react-datepicker');
  await control.click();
  const [next, panel] = [page.getByLabel('Next Month'), page.locator('.mm-panel')];
  await expect.poll(async () => (await next.boundingBox()).y).toBeLessThan((await panel.boundingBox()).y - 32);
  const { x, y } = await next.boundingBox();
  await page.mouse.click(x + 16, y + 16);
  await page.getByText('June 2024').first().waitFor();
  await page.getByText('12', { exact: true }).click();
  expect(await control.inputValue()).toBe('06/12/2024');
});

test.each([
  ['a light app', 'dark', undefined],
  ['a light theme', 'dark', 'light'],
  ['a dark theme', 'light', 'dark'],
])('a MUI field can be read in %s on a %s system', async (_, colorScheme, mode) => {
  const { page, show, control } = await visit({ mode }, { colorScheme });
  await show('field');
  const text = await control.evaluate((node) => getComputedStyle(node).color.match(/[\d.]+/)[0] / 255);
  const ground = await page.locator('.mm-panel').evaluate((node) => getComputedStyle(node).backgroundColor);
  expect(Math.abs(text - ground.match(/srgb ([\d.]+)/)[1])).toBeGreaterThan(0.8);
});
