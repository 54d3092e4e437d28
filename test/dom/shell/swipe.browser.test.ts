import { expect, test } from 'vitest';
import { onStage } from '../stage/shell-steps';

const visit = onStage();

async function onPhone() {
  const stage = await visit({ viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true });
  const devtools = await stage.page.context().newCDPSession(stage.page);
  let [x, y, timestamp] = [0, 0, Date.now() / 1000];
  // The events carry their own clock, so that a loaded machine does not slow the finger.
  const touch = (type, seconds = 0) => {
    timestamp += seconds;
    return devtools.send('Input.dispatchTouchEvent', {
      type,
      timestamp,
      touchPoints: type === 'touchEnd' ? [] : [{ x, y }],
    });
  };
  const finger = {
    async press(depth = 36) {
      const box = await stage.panel.boundingBox();
      [x, y] = [box.x + box.width / 2, box.y + depth];
      await touch('touchStart');
    },
    async move(dx, dy, seconds = 2) {
      for (let step = 0; step < 4; step++) {
        [x, y] = [x + dx / 4, y + dy / 4];
        await touch('touchMove', seconds / 4);
      }
    },
    lift: () => touch('touchEnd'),
  };
  return { ...stage, finger, top: async () => (await stage.panel.boundingBox()).y };
}

const sheet = async ({ position = 'bottom', content = 'Form', refuses }) => {
  const settings = { position, swipeToDismiss: true };
  const handle = modals.open(window[content], {}, { settings, beforeDismiss: () => !refuses });
  return (await handle) ?? (await handle.outcome).reason;
};

test('a panel is swiped towards its own edge', async () => {
  const { open, finger, ended } = await onPhone();
  for (const [position, dx, dy] of [
    ['bottom', 0, 140],
    ['center', 0, 140],
    ['left', -160, 0],
    ['right', 160, 0],
  ]) {
    await open(sheet, { position });
    await finger.press();
    await finger.move(dx, dy);
    await finger.lift();
    expect((await ended()).result, position).toBe('swipe');
  }
});

test('a sheet follows the finger, springs back from a short drag, and leaves on a flick', async () => {
  const { open, finger, top, settled, ended } = await onPhone();
  await open(sheet, {});
  const rest = await top();
  await finger.press();
  await finger.move(0, 60);
  await expect.poll(top).toBeCloseTo(rest + 60, 0);
  await finger.lift();
  await expect.poll(top).toBe(rest);
  await settled();

  await finger.press();
  await finger.move(0, 60, 0.04);
  await finger.lift();
  expect((await ended()).result).toBe('swipe');
});

test('a refused swipe springs back', async () => {
  const { open, finger, top, expectOpen } = await onPhone();
  await open(sheet, { refuses: true });
  const rest = await top();
  await finger.press();
  await finger.move(0, 160);
  await expect.poll(top).toBeGreaterThan(rest);
  await finger.lift();
  await expect.poll(top).toBe(rest);
  await expectOpen('Edit profile');
});

test('content scrolls to its top before the sheet moves', async () => {
  const { open, panel, finger, top, expectOpen, ended } = await onPhone();
  await open(sheet, { content: 'Terms' });
  const rest = await top();
  await panel.evaluate((node) => node.scrollTo(0, 200));
  await finger.press(120);
  await finger.move(0, 400);
  await expect.poll(() => panel.evaluate((node) => node.scrollTop)).toBe(0);
  expect(await top()).toBe(rest);
  await finger.lift();
  await expectOpen('Terms');

  await finger.press(120);
  await finger.move(0, 400);
  await finger.lift();
  expect((await ended()).result).toBe('swipe');
});

test.each([
  ['handle', 10],
  ['header', 36],
])('the %s stays put, and drags a sheet whose content is scrolled', async (_, depth) => {
  const { page, open, panel, finger, ended } = await onPhone();
  await open(sheet, { content: 'Terms' });
  const places = () => Promise.all(['.mm-handle', '.mm-panel h2'].map((part) => page.locator(part).boundingBox()));
  const before = await places();
  await panel.evaluate((node) => node.scrollTo(0, 600));
  expect(await places()).toEqual(before);
  await finger.press(depth);
  await finger.move(0, 400);
  await finger.lift();
  expect((await ended()).result).toBe('swipe');
});

test.each([
  ['a sheet', () => modals.open(Form, {}, { settings: { position: 'bottom', swipeToDismiss: true } })],
  ["a flow's step", () => modals.run(threeSteps(gate(), { settings: { position: 'bottom', swipeToDismiss: true } }))],
])('the backdrop of %s fades with the drag, and returns with the panel', async (_, action) => {
  const { page, open, panel, finger } = await onPhone();
  await open(action);
  const opacity = () => page.locator('[data-dim] > .mm-backdrop').evaluate((node) => +getComputedStyle(node).opacity);
  await finger.press();
  await finger.move(0, (await panel.boundingBox()).height / 4);
  await expect.poll(opacity).toBeCloseTo(0.75, 1);
  await finger.lift();
  await expect.poll(opacity).toBe(1);
});

test('a mouse drags by the heading, and still selects text', async () => {
  const { page, open, panel, expectOpen, ended } = await visit();
  await open(sheet, { position: 'top' });
  async function dragUp(text, toY) {
    const { x, y } = await panel.getByText(text).boundingBox();
    // Chromium selects nothing from a press at a fraction of a pixel beside the middle of a letter.
    await page.mouse.move(Math.round(x) + 40, y + 18);
    await page.mouse.down();
    await page.mouse.move(x + 40, toY, { steps: 5 });
    await page.mouse.up();
  }
  await dragUp('Others see', 1);
  await expectOpen('Edit profile');
  expect(await page.evaluate(() => `${getSelection()}`)).toContain('Oth');
  await page.evaluate(() => getSelection().empty());
  await dragUp('Edit profile', -80);
  expect((await ended()).result).toBe('swipe');
});
