import axeCore from 'axe-core';
import { expect, test } from 'vitest';
import { inWizard } from './rig';

const open = inWizard();
const PHONE = { viewport: { width: 320, height: 568 }, hasTouch: true };
const shortSteps = (count) => Array.from({ length: count }, (_, index) => `short ${index + 1}`);

const boxesOf = (locator) => locator.evaluateAll((nodes) => nodes.map((node) => node.getBoundingClientRect().toJSON()));

test.each(['light', 'dark'])(
  'axe finds no violation with steps done, current and ahead, in %s',
  async (colorScheme) => {
    const css = ':root { color-scheme: light dark }';
    const { page, press } = await open({ order: ['short', 'tall', 'task', 'sure'], css }, { colorScheme });
    await page.evaluate(axeCore.source);
    for (const _ of ['at rest', 'pending']) {
      await press('Next');
      const { violations, passes } = await page.evaluate(() => axe.run('.mm-layer'));
      expect(violations.map(({ id, nodes }) => [id, nodes[0].failureSummary])).toEqual([]);
      expect(passes.map(({ id }) => id)).toEqual(expect.arrayContaining(['listitem', 'color-contrast']));
    }
  },
);

test('the keyboard goes to a step and back ahead, and focus never stays on a button that is gone', async () => {
  const { page, press, expectFocus } = await open({ order: ['short', 'tall'], titles: ['Who', 'Where'] });
  await press('Next');
  for (const [title, field] of [
    ['Who', 'Name'],
    ['Where', 'Street'],
  ]) {
    await page.keyboard.press('Shift+Tab');
    await expectFocus(title);
    await page.keyboard.press('Enter');
    await expectFocus(field);
    expect(await page.locator('[aria-current=step]').textContent()).toBe(title);
  }
});

test.each([
  ['ltr', 3],
  ['rtl', 3],
  ['ltr', 7],
  ['rtl', 30],
])('fits 320 px in %s with %i long titles, clear of the close button', async (dir, count) => {
  const order = shortSteps(count);
  const titles = order.map((_, index) => `Step ${index + 1} and all that there is to say of it`);
  const { page, press, button } = await open(
    { order, titles, dir, options: { settings: { closeButton: true } } },
    PHONE,
  );
  await press('Next');
  const [[panel], [close], items] = await Promise.all(
    [page.getByRole('dialog'), button('Close'), page.getByRole('listitem')].map(boxesOf),
  );
  expect(items).toHaveLength(count);
  for (const { left, right, top, bottom, width, height } of items) {
    expect([left >= panel.left, right <= panel.right, Math.min(width, height) >= 24]).toEqual([true, true, true]);
    expect(right <= close.left || left >= close.right || top >= close.bottom || bottom <= close.top).toBe(true);
  }
  const others = items.toSpliced(1, 1).map(({ width }) => width);
  expect(Math.max(...others) / Math.min(...others)).toBeLessThan(1.5);
  expect(Math.sign(items[1].left - items[0].left)).toBe(dir === 'rtl' ? -1 : 1);
  expect(await page.getByRole('dialog').evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  // The current title can be read, and one that has no room still names its button.
  expect((await page.getByText(titles[1]).boundingBox()).width).toBeGreaterThan(80);
  await button(titles[0]).tap();
  await expect.poll(() => page.locator('[aria-current=step]').textContent()).toBe(titles[0]);
});

test("starts below a kit's close button in the corner", async () => {
  const { page, button } = await open({ order: shortSteps(3), inCornerShell: true }, PHONE);
  const [[close], items] = await Promise.all([button('Close'), page.getByRole('listitem')].map(boxesOf));
  expect(Math.min(...items.map(({ top }) => top))).toBeGreaterThan(close.bottom);
});

test("a bar fills from the side where the page's lines start", async () => {
  const { page } = await open({ order: ['short', 'tall'], dir: 'rtl' });
  const ahead = await page
    .getByRole('listitem')
    .last()
    .evaluate((item) => [getComputedStyle(item, '::after').right, getComputedStyle(item, '::after').width]);
  expect(ahead).toEqual(['0px', '0px']);
});
