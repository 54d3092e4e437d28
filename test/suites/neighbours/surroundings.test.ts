import { expect, test } from 'vitest';
import { inChromium } from '../../rig/chromium';

const rig = inChromium(new URL('./surroundings-page.tsx', import.meta.url), { fromSource: false, production: true });

async function visit(path = '/') {
  const page = await rig.visit(path);
  const button = (name) => page.getByRole('button', { name });
  await button('Ask').waitFor();
  async function open(name) {
    await button(name).click();
    await page.locator('.mm-panel[data-state=open]').waitFor();
  }
  return { page, button, open, panel: page.locator('.mm-panel') };
}

const frames = (page, count) =>
  page.evaluate(async (count) => {
    for (let left = count; left > 0; left--) await new Promise(requestAnimationFrame);
  }, count);

test('under Lenis the wheel scrolls a long panel and never the page, until the modal has gone', async () => {
  const { page, open, panel } = await visit('/?lenis');
  await open('Terms');
  await panel.hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => panel.evaluate((node) => node.scrollTop)).toBe(200);
  await page.mouse.move(20, 400);
  await page.mouse.wheel(0, 200);
  await frames(page, 10);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.keyboard.press('Escape');
  await page.locator('.mm-layer').waitFor({ state: 'detached' });
  await page.mouse.move(20, 410);
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(200);
});

test('a confirm shows above an element in full screen, with focus, and gives it back', async () => {
  const { page, button, open } = await visit();
  await button('Full screen').click();
  await page.waitForFunction(() => document.fullscreenElement);
  await open('Ask');
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('OK');
  await button('OK').click();
  await expect.poll(() => page.evaluate(() => window.answer)).toBe(true);
  const state = () => [document.activeElement.textContent, document.fullscreenElement?.id];
  expect(await page.evaluate(state)).toEqual(['Ask', 'player']);
});

const FRAME = `<iframe title="Challenge" srcdoc="<input aria-label='Letters'>"></iframe>`;
const FLOATING = 'position: fixed; top: 40%; left: 40%; z-index: 2000000000; background: white;';

test.each([
  ['invisible and off screen', `${FLOATING} visibility: hidden; opacity: 0; top: -10000px`],
  ['not displayed', `${FLOATING} display: none`],
  ['without a size', `${FLOATING} width: 0; height: 0; overflow: hidden`],
  ['transparent', `${FLOATING} opacity: 0; pointer-events: none`],
  ['off screen', `${FLOATING} left: -10000px`],
])('a widget that lay %s in the body can be used once it shows', async (_, style) => {
  const { page, open, panel } = await visit();
  await page.evaluate(
    (html) => document.body.insertAdjacentHTML('beforeend', html),
    `<div id="widget" style="${style}">${FRAME}</div>`,
  );
  await open('Ask');
  await page.evaluate((style) => widget.setAttribute('style', style), FLOATING);
  const field = page.frameLocator('iframe').getByLabel('Letters');
  await field.click();
  await page.keyboard.type('abc');
  expect(await field.inputValue()).toBe('abc');
  expect(await page.locator('#widget[aria-hidden]').count()).toBe(0);
  expect(await panel.getAttribute('data-state')).toBe('open');
});
