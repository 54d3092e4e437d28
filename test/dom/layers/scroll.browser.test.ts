import { describe, expect, test } from 'vitest';
import { onStage, PHONE } from '../stage/shell-steps';

const visit = onStage();

/** The colour that is painted at a point. */
async function colourAt(page, x, y) {
  const png = await page.screenshot({ clip: { x, y, width: 1, height: 1 } });
  return page.evaluate(
    async (bytes) => {
      const canvas = new OffscreenCanvas(1, 1).getContext('2d');
      canvas.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
      return [...canvas.getImageData(0, 0, 1, 1).data];
    },
    [...png],
  );
}

const distance = (a, b) => Math.max(...a.map((channel, n) => Math.abs(channel - b[n])));

/** How far the scrollbar's strip is in colour from the page beside it. */
const seam = async (page) => distance(await colourAt(page, 995, 400), await colourAt(page, 970, 400));

const enlarge = (page) =>
  page.evaluate(() => document.querySelector('main').insertAdjacentHTML('beforeend', '<i></i>'.repeat(2000)));

describe("the scrollbar's strip", () => {
  test.each([
    ['no colour', ''],
    ['a colour on its body', 'body { background: #fed }'],
    ['a colour on its root', 'html { background: oklch(70% 0.1 200) }'],
    ['a dark scheme', 'html { color-scheme: dark }'],
  ])('is dimmed like the rest of a page with %s', async (_, css) => {
    const { page, open, ended } = await visit();
    await page.addStyleTag({ content: `${css} ` });
    const [free, withBackdropAlone] = [await colourAt(page, 970, 400), { settings: { lockScroll: false } }];
    await open((options) => modals.confirm('Publish?', options), withBackdropAlone);
    const dimmed = await colourAt(page, 970, 400);
    await page.keyboard.press('Escape');
    await ended();

    await open(() => modals.confirm('Publish?'));
    expect(distance(await colourAt(page, 995, 400), dimmed)).toBeLessThan(3);
    expect(await colourAt(page, 970, 400)).toEqual(dimmed);
    await page.keyboard.press('Escape');
    await ended();
    expect(await colourAt(page, 970, 400)).toEqual(free);
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  });

  test('follows a theme that changes under the modal', async () => {
    const { page, open } = await visit();
    await page.addStyleTag({ content: '.night body { background: #224 }' });
    await open(() => modals.confirm('Publish?'));
    await page.evaluate(() => document.documentElement.classList.add('night'));
    expect(await seam(page)).toBeLessThan(3);
    expect((await colourAt(page, 970, 400))[0]).toBeLessThan(40);
  });

  test('is dimmed on a large page, and under a second modal', async () => {
    const { page, open, button, settled } = await visit();
    await enlarge(page);
    await open(() => modals.open(Form));
    await expect.poll(() => seam(page)).toBeLessThan(3);
    await button('Ask').click();
    await settled();
    await expect.poll(() => seam(page)).toBeLessThan(3);
  });
});

describe('a large page, whose scrollbar goes after the first frame', () => {
  test('moves in no frame, and is given back', async () => {
    const { page, open, ended, expectState } = await visit();
    await enlarge(page);
    await page.evaluate(() => {
      window.seen = new Set();
      const places = () => ['main', '#corner'].map((css) => document.querySelector(css).getBoundingClientRect().x);
      const note = () => requestAnimationFrame(note) && seen.add(`${places()}`);
      note();
    });
    await open(() => modals.confirm('Publish?'));
    await expectState({ locked: true });
    await page.keyboard.press('Escape');
    expect(await ended()).toMatchObject({ locked: false });
    await page.waitForFunction(() => getComputedStyle(document.documentElement).scrollbarGutter === 'auto');
    expect(await page.evaluate(() => seen.size)).toBe(1);
  });

  test('takes no wheel meanwhile', async () => {
    const { page, open, expectState } = await visit();
    await enlarge(page);
    // The lock waits for a timer.
    await page.evaluate(() => void Object.assign(window, { setTimeout: () => 0 }));
    await open(() => modals.confirm('Publish?'));
    await expectState({ locked: false });
    await page.mouse.move(20, 400);
    await page.mouse.wheel(0, 300);
    await page.screenshot();
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });
});

// Chromium stands in for Safari: it has an iPhone's name, and a page that scrolls in spite of `overflow: hidden`.
describe('on iOS', () => {
  const userAgent = 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) AppleWebKit/605.1.15 Mobile/15E148';

  async function onPhone(options = { userAgent }) {
    const stage = await visit({ ...PHONE, reducedMotion: 'reduce', ...options });
    const { page } = stage;
    await page.addStyleTag({
      content: 'html body[data-mm-locked] { overflow: visible !important } * { overscroll-behavior: auto !important }',
    });
    const devtools = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
    async function swipe(x, y, right, down) {
      await touch('touchStart', { x, y });
      for (const part of [0.25, 0.5, 0.75, 1]) await touch('touchMove', { x: x + right * part, y: y + down * part });
      // The finger rests before it lifts. A touch that stops a fling is one that Chromium lets no page cancel.
      await page.waitForTimeout(150);
      await touch('touchEnd');
      await page.screenshot();
    }
    return { ...stage, swipe, scrolled: () => page.evaluate(() => scrollY) };
  }

  test('the stand-in does scroll under a browser of another name', async () => {
    const { open, swipe, scrolled } = await onPhone({ userAgent: 'Mozilla/5.0 (Linux; Android 15)' });
    await open(() => modals.confirm('Publish?'));
    await swipe(180, 600, 0, -120);
    await expect.poll(scrolled).toBeGreaterThan(0);
  });

  test('a finger on the backdrop or a short panel scrolls nothing, until the modal has gone', async () => {
    const { page, open, swipe, scrolled, ended } = await onPhone();
    await open(() => modals.confirm('Publish?'));
    await swipe(180, 600, 0, -120);
    await swipe(180, 300, 0, -120);
    expect(await scrolled()).toBe(0);
    await page.keyboard.press('Escape');
    await ended();
    await swipe(180, 600, 0, -120);
    await expect.poll(scrolled).toBeGreaterThan(0);
  });

  test('a long panel scrolls, and the page does not take over at its end', async () => {
    const { open, panel, swipe, scrolled } = await onPhone();
    await open(() => modals.open(Terms));
    await swipe(180, 400, 0, -120);
    await expect.poll(() => panel.evaluate((node) => node.scrollTop)).toBeGreaterThan(0);
    await panel.evaluate((node) => node.scrollTo(0, node.scrollHeight));
    await swipe(180, 400, 0, -120);
    expect(await scrolled()).toBe(0);
  });

  test('a slider and a row that scrolls sideways still follow the finger', async () => {
    const { page, open, swipe } = await onPhone();
    const row = '<div id="row" style="overflow: auto"><p style="width: 900px; height: 60px">Wide</p></div>';
    await open((html) => modals.open(Markup, { html }), `<input type="range" value="50">${row}`);
    for (const locator of [page.getByRole('slider'), page.locator('#row')]) {
      const { x, y, width, height } = await locator.boundingBox();
      await swipe(x + width / 2, y + height / 2, -80, 0);
    }
    expect(Number(await page.getByRole('slider').inputValue())).toBeLessThan(50);
    await expect.poll(() => page.evaluate(() => row.scrollLeft)).toBeGreaterThan(0);
  });

  test('a field that is tapped takes focus without scrolling, and hears of it once', async () => {
    const { page, open } = await onPhone();
    await open(() => modals.open(AutoFocused));
    await page.getByLabel('Note').evaluate((field) => {
      window.calls = [];
      field.addEventListener('focusin', () => calls.push('focusin'));
      field.focus = (options) => calls.push(options) && HTMLElement.prototype.focus.call(field, options);
    });
    await page.getByLabel('Note').tap();
    expect(await page.evaluate(() => calls)).toEqual([{ preventScroll: true }, 'focusin']);
  });

  test("the field that a tap leaves is told so, as a form's validation needs", async () => {
    const { page, open } = await onPhone();
    await open(() => modals.open(AutoFocused, { onBlur: () => window.pageClicks++ }));
    await page.getByLabel('Note').tap();
    expect(await page.evaluate(() => pageClicks)).toBe(1);
  });
});
