import { expect, test } from 'vitest';
import { onPhone } from './rig';

const visit = onPhone();

/** Puts a real finger on the title and moves it. It gives the function that lifts it. */
async function drag(page, dx, dy) {
  const session = await page.context().newCDPSession(page);
  const box = await page.getByRole('heading').boundingBox();
  const touch = (type, part) => {
    const point = { x: box.x + box.width / 2 + dx * part, y: box.y + box.height / 2 + dy * part };
    return session.send('Input.dispatchTouchEvent', { type, touchPoints: part === undefined ? [] : [point] });
  };
  await touch('touchStart', 0);
  for (const part of [0.25, 0.5, 0.75, 1]) await touch('touchMove', part);
  return () => touch('touchEnd');
}

const offset = (page) =>
  page.panel.evaluate((panel) => {
    const { e, f } = new DOMMatrix(getComputedStyle(panel).transform);
    return [Math.round(e), Math.round(f)];
  });

const isOpen = (page) => page.evaluate(() => handle.actor.getSnapshot().matches('open'));

test.each([
  ['bottom', 0, 110],
  ['center', 0, 110],
  ['top', 0, -110],
  ['left', -110, 0],
  ['right', 110, 0],
])('a panel at the %s follows the finger, and goes when it lifts', async (position, dx, dy) => {
  const page = await visit();
  await page.open('alert', 'Swipe', { settings: { position, swipeToDismiss: true } });
  const lift = await drag(page, dx, dy);
  await expect.poll(() => offset(page)).toEqual([dx, dy]);
  await lift();
  expect(await page.outcome()).toEqual({ status: 'dismissed', reason: 'swipe' });
});

test('it springs back when the guard refuses', async () => {
  const page = await visit();
  await page.evaluate(
    () =>
      new Promise((onOpened) => {
        const beforeDismiss = ({ reason }) => !Object.assign(window, { asked: reason });
        window.handle = modals.alert('Swipe', { onOpened, beforeDismiss, settings: { swipeToDismiss: true } });
      }),
  );
  const lift = await drag(page, 0, 150);
  await expect.poll(() => offset(page)).toEqual([0, 150]);
  await lift();
  await expect.poll(() => offset(page)).toEqual([0, 0]);
  expect([await page.evaluate(() => window.asked), await isOpen(page)]).toEqual(['swipe', true]);
});

test.each([
  ['the wrong way', { swipeToDismiss: true }, -150],
  ['no further than a tap wanders', { swipeToDismiss: true }, 16],
  ['without swipeToDismiss', {}, 150],
])('a drag %s leaves it open and in place', async (_, settings, dy) => {
  const page = await visit();
  await page.open('alert', 'Swipe', { settings });
  await (await drag(page, 0, dy))();
  await expect.poll(() => offset(page)).toEqual([0, 0]);
  expect(await isOpen(page)).toBe(true);
});

test("a long body keeps its drags, and a swipeable panel's buttons still take taps", async () => {
  const page = await visit();
  const settings = { position: 'bottom', swipeToDismiss: true };
  await page.open('confirm', { title: 'Terms', message: 'Many words. '.repeat(300) }, { settings });
  await (await drag(page, 0, 200))();
  expect([await offset(page), await isOpen(page)]).toEqual([[0, 0], true]);
  await page.getByRole('button', { name: 'OK' }).tap();
  expect(await page.outcome()).toEqual({ status: 'resolved', value: true });
});
