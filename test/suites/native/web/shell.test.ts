import { expect, test } from 'vitest';
import { onPhone, PHONE } from './rig';

const visit = onPhone();

async function gaps(panel) {
  const { x, y, width, height } = await panel.boundingBox();
  const exact = { top: y, left: x, right: PHONE.width - x - width, bottom: PHONE.height - y - height };
  return Object.entries(exact).flatMap(([side, gap]) => (Math.abs(gap) < 1 ? side : []));
}

test('each position touches its own edges', async () => {
  const page = await visit();
  const touched = {};
  for (const position of ['center', 'top', 'bottom', 'left', 'right', 'fullscreen']) {
    await page.open('alert', position, { settings: { position } });
    touched[position] = (await gaps(page.panel)).join(' ');
    await page.evaluate(() => modals.dismiss());
    await page.outcome();
  }
  expect(touched).toEqual({
    center: '',
    top: 'top left right',
    bottom: 'left right bottom',
    left: 'top left bottom',
    right: 'top right bottom',
    fullscreen: 'top left right bottom',
  });
});

test.each([
  ['fade', { isFaded: true, isScaled: false, isShifted: false }],
  ['zoom', { isFaded: true, isScaled: true, isShifted: false }],
  ['slide', { isFaded: false, isScaled: false, isShifted: true }],
])('halfway through its entrance, %s looks as its name says', async (animation, look) => {
  const page = await visit();
  await page.evaluate((animation) => {
    const transition = { type: 'timing', duration: 1e9, easing: () => 0.5 };
    modals.alert('Hello', { settings: { animation, transition, position: 'bottom' } });
  }, animation);
  const read = (panel) => {
    const { opacity, transform } = getComputedStyle(panel);
    const { a: scale, f: shift } = new DOMMatrix(transform);
    const isShifted = Math.abs(shift - panel.offsetHeight / 2) < 1;
    return { isFaded: opacity === '0.5', isScaled: Math.abs(scale - 0.96) < 0.001, isShifted };
  };
  await expect.poll(() => page.panel.evaluate(read)).toEqual(look);
});

test('a spring comes to rest in place', async () => {
  const page = await visit();
  await page.open('alert', 'Hello', { settings: { position: 'bottom', transition: { type: 'spring', damping: 12 } } });
  await expect.poll(() => gaps(page.panel)).toContain('bottom');
});

test('reduced motion shows and removes it at once', async () => {
  const page = await visit({ reducedMotion: 'reduce' });
  await page.open('alert', 'Hello', { settings: { transition: { type: 'timing', duration: 1e9 } } });
  expect(await page.panel.evaluate((panel) => getComputedStyle(panel).opacity)).toBe('1');
  await page.getByRole('button', { name: 'OK' }).tap();
  expect(await page.outcome()).toEqual({ status: 'resolved' });
});

test('a prompt takes real keys, and gives focus back to its opener', async () => {
  const page = await visit();
  const opener = page.getByRole('button', { name: 'Rename' });
  await opener.press('Enter');
  await page.locator('input:focus').waitFor();
  await page.keyboard.type('Atlas\n');
  await expect.poll(() => page.evaluate(() => window.renamed)).toBe('Atlas');
  await expect.poll(() => opener.evaluate((button) => button === document.activeElement)).toBe(true);
});

test('a tap on the panel keeps it open; a tap beside it, or Escape, closes only the top one', async () => {
  const page = await visit();
  await page.open('alert', 'Lowest');
  await page.open('alert', 'Middle');
  await page.keyboard.press('Escape');
  expect(await page.outcome()).toEqual({ status: 'dismissed', reason: 'escape' });
  await page.open('alert', 'Top');
  await page.getByText('Top').tap();
  expect(await page.evaluate(() => handle.actor.getSnapshot().matches('open'))).toBe(true);
  await page.touchscreen.tap(195, 700);
  expect(await page.outcome()).toEqual({ status: 'dismissed', reason: 'backdrop' });
  expect(await page.getByRole('heading').allTextContents()).toEqual(['Lowest']);
});

const dims = (page) =>
  page.getByTestId('modal-dim').evaluateAll((all) => all.map((dim) => Number(getComputedStyle(dim).opacity)));

test('only the topmost modal that dims shows its backdrop', async () => {
  const page = await visit();
  await page.open('alert', 'Lowest');
  await page.open('alert', 'Middle');
  await page.open('alert', 'Top', { settings: { dim: false } });
  await expect.poll(() => dims(page)).toEqual([0, 1, 0]);
  await page.evaluate(() => modals.dismiss(modals.actor.getSnapshot().context.stack[1].id));
  await expect.poll(() => dims(page)).toEqual([1, 0]);
});

test("a flow's backdrop holds still from its first step to its last", async () => {
  const page = await visit();
  await page.evaluate(() => {
    window.handle = modals.run(renameFlow(() => new Promise((save) => Object.assign(window, { save }))));
  });
  await expect.poll(() => dims(page)).toEqual([1, 0]);
  await page.evaluate(() => {
    window.shades = new Set();
    const note = () => {
      const all = [...document.querySelectorAll('[data-testid=modal-dim]')];
      shades.add(all.reduce((sum, dim) => sum + Number(dim.style.opacity), 0));
    };
    new MutationObserver(note).observe(document.body, { subtree: true, childList: true, attributes: true });
  });
  await page.getByRole('button', { name: 'OK' }).tap();
  await page.locator('input:focus').waitFor();
  await page.keyboard.type('Atlas\n');
  await page.getByRole('progressbar', { name: 'Working…' }).waitFor();
  await page.evaluate(() => save());
  await page.getByText('Saved').waitFor();
  expect(await page.evaluate(() => [...shades])).toEqual([1]);
  await page.getByRole('button', { name: 'OK' }).last().tap();
  expect(await page.outcome()).toEqual({ status: 'resolved', value: 'Atlas' });
});

test('long text scrolls inside a panel that fits a small screen, with its buttons in view', async () => {
  const page = await visit({ viewport: { width: 320, height: 480 } });
  await page.open('confirm', { title: 'x'.repeat(90), message: 'Many words. '.repeat(200) });
  for (const part of [page.panel, page.getByRole('button', { name: 'OK' })]) {
    const { x, y, width, height } = await part.boundingBox();
    expect([x >= 0, y >= 0, x + width <= 320, y + height <= 480]).toEqual([true, true, true, true]);
  }
});
