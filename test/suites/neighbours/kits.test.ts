import { describe, expect, test } from 'vitest';
import { inChromium } from '../../rig/chromium';

const rig = inChromium(new URL('./page.tsx', import.meta.url), { fromSource: false, production: true });

async function visit(query = {}) {
  const page = await rig.visit(`/?${new URLSearchParams(query)}`);
  const button = (name) => page.locator('button:visible', { hasText: name }).last();
  const panel = page.locator('.mm-panel');
  const pear = page.getByText('Pear', { exact: true }).and(page.locator(':not(.mm-panel *):visible')).last();
  // Playwright's own hover and click scroll the page while a popup is still moving.
  async function hoverPear() {
    const { x, y, width, height } = await pear.boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    return pear.evaluate(
      (node) => node.matches(':hover') && !document.getAnimations().some(({ playState }) => playState === 'running'),
    );
  }
  const reachPear = () => expect.poll(hoverPear).toBe(true);
  return {
    page,
    button,
    panel,
    pear,
    reachPear,
    async pickPear() {
      await reachPear();
      await page.mouse.down();
      await page.mouse.up();
    },
    field: page.getByTestId('field').locator('[role=combobox], button, select').first(),
    opened: () => page.locator('.mm-panel[data-state=open]').waitFor(),
    expectAnswer: (answer) => expect.poll(() => page.evaluate(() => window.answer)).toBe(answer),
    expectFocus: (text) => expect.poll(() => page.evaluate(() => document.activeElement.textContent)).toBe(text),
    async expectUsablePage() {
      await button('Count 0').click();
      await button('Count 1').waitFor();
      await page.mouse.wheel(0, 200);
      await expect.poll(() => page.evaluate(() => scrollY)).toBe(200);
      expect(await page.locator('[inert], [data-mm-covered], #root[aria-hidden], .mm-layer').count()).toBe(0);
    },
  };
}

const POPUPS = ['MUI Select', 'MUI Autocomplete', 'Radix Select', 'Radix Popover', 'antd Select'];

// With a toaster in it, the page is covered piece by piece, and its raised header lifts our layer.
describe.each([
  ['on a simple page', {}],
  ['on a page with a toaster', { toaster: '' }],
])('inside a modal %s', (_, query) => {
  test.each(POPUPS)('%s can be clicked, and Escape or a click outside closes only its popup', async (name) => {
    const { page, button, panel, field, pear, reachPear, pickPear, opened, expectAnswer, expectUsablePage } =
      await visit({
        ...query,
        field: name,
      });
    await button('Ask').click();
    await opened();
    const place = await panel.boundingBox();
    for (const close of [() => page.keyboard.press('Escape'), () => page.mouse.click(20, 400)]) {
      await field.click();
      await reachPear();
      expect(await panel.boundingBox()).toEqual(place);
      await close();
      await pear.waitFor({ state: 'hidden' });
      expect(await panel.getAttribute('data-state')).toBe('open');
    }
    await field.click();
    await pickPear();
    await pear.waitFor({ state: 'hidden' });
    expect(await page.locator('output').textContent()).toBe('Pear');
    await page.keyboard.press('Escape');
    await expectAnswer(null);
    await expectUsablePage();
  });
});

test.each(['MUI Autocomplete', 'antd Select', 'Radix Popover'])('%s can be typed in', async (name) => {
  const { page, button, field, reachPear, pickPear, opened, expectAnswer } = await visit({ field: name });
  await button('Ask').click();
  await opened();
  await field.click();
  await reachPear();
  await page.keyboard.type('Pe');
  expect(await page.evaluate(() => document.activeElement.value)).toBe('Pe');
  await pickPear();
  await button('Done').click();
  await expectAnswer('Pear');
});

test('Escape closes only the list of a native select', async () => {
  const { page, button, panel, field, opened, expectAnswer } = await visit({ field: 'native select' });
  const isListOpen = () => field.evaluate((select) => select.matches(':open'));
  await button('Ask').click();
  await opened();
  await field.click();
  await expect.poll(isListOpen).toBe(true);
  await page.keyboard.press('Escape');
  await expect.poll(isListOpen).toBe(false);
  expect(await panel.getAttribute('data-state')).toBe('open');
  await page.keyboard.type('P');
  await button('Done').click();
  await expectAnswer('Pear');
});

test('a sonner toast from before a modal, and one from during it, can be clicked', async () => {
  const { page, button, panel, opened } = await visit({ toaster: '' });
  const notify = (label) =>
    page.evaluate((label) => toast('Saved', { duration: Infinity, action: { label, onClick() {} } }), label);
  await button('Ask').waitFor();
  await notify('Undo');
  await button('Ask').click();
  await opened();
  await button('Undo').click();
  await button('Undo').waitFor({ state: 'hidden' });
  await notify('Redo');
  await button('Redo').click();
  await button('Redo').waitFor({ state: 'hidden' });
  expect(await panel.getAttribute('data-state')).toBe('open');
});

test('a modal opened from a Radix menu item works, moves nothing, and returns focus to the menu button', async () => {
  const { page, button, opened, expectAnswer, expectFocus, expectUsablePage } = await visit();
  const header = await page.locator('header').boundingBox();
  await button('Actions').click();
  await page.getByRole('menuitem').click();
  await opened();
  await page.locator('[role=menu]').waitFor({ state: 'detached' });
  await expect.poll(() => page.locator('header').boundingBox()).toEqual(header);
  await page.keyboard.type('Ada');
  await button('OK').click();
  await expectAnswer('Ada');
  await expectFocus('Actions');
  await expectUsablePage();
});

describe.each(['Radix', 'MUI', 'native'])('above a %s dialog', (kit) => {
  async function above(query) {
    const steps = await visit(query);
    await steps.button(kit).click();
    const beneath = steps.page.getByTestId('beneath').filter({ visible: true });
    await beneath.getByText('Ask').click();
    await steps.opened();
    return { ...steps, beneath };
  }

  test('a modal takes clicks, keys and Escape, and leaves the dialog and then the page usable', async () => {
    const { page, button, panel, beneath, opened, expectAnswer, expectFocus, expectUsablePage } = await above();
    await page.keyboard.type('Ada');
    await panel.getByRole('heading').click();
    await button('OK').click();
    await expectAnswer('Ada');
    await expectFocus('Ask');

    await page.keyboard.press('Enter');
    await opened();
    await page.keyboard.press('Escape');
    await expectAnswer(null);
    await expectFocus('Ask');
    await page.keyboard.press('Escape');
    await beneath.waitFor({ state: 'hidden' });
    await expectUsablePage();
  });

  test('long content scrolls, and the backdrop dismisses only the modal', async () => {
    const { page, panel, beneath, expectAnswer } = await above({ field: 'long' });
    await panel.hover();
    await page.mouse.wheel(0, 200);
    await expect.poll(() => panel.evaluate((node) => node.scrollTop)).toBe(200);
    await page.mouse.click(20, 400);
    await expectAnswer(null);
    await beneath.getByText('Ask').click({ trial: true });
  });

  // Under a native modal dialog, no popup in the body can be used, ours above it or not.
  if (kit === 'native') return;

  test.each(['Radix Select', 'MUI Autocomplete'])('Escape in a %s closes only its popup', async (name) => {
    const { page, field, pear, reachPear, pickPear, button, beneath, expectAnswer } = await above({ field: name });
    await field.click();
    await reachPear();
    await page.keyboard.press('Escape');
    await pear.waitFor({ state: 'hidden' });
    await field.click();
    await pickPear();
    await button('Done').click();
    await expectAnswer('Pear');
    await beneath.getByText('Ask').click({ trial: true });
  });
});
