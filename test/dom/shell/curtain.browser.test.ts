import { expect, test } from 'vitest';
import { FREE_PAGE, onStage } from '../stage/shell-steps';

const visit = onStage();

/** From now on, notes for each frame how much backdrop there is in all, and whether the page is held. */
const film = (page) =>
  page.evaluate(() => {
    window.film = [];
    const shoot = () => {
      const opacities = [...document.querySelectorAll('.mm-backdrop')].map((node) => +getComputedStyle(node).opacity);
      const { locked, inert } = pageState();
      window.film.push({ dim: opacities.reduce((sum, opacity) => sum + opacity, 0), isHeld: locked && inert });
      requestAnimationFrame(shoot);
    };
    shoot();
  });

test.each([
  ['the default shell', undefined],
  ['a shell that wraps it', 'SheetShell'],
])('a flow in %s holds the backdrop and the page from first step to last', async (_, shell) => {
  const { page, open, expectState, ended } = await visit();
  await open((shell) => modals.run(threeSteps(gate(), { shell: window[shell] })), shell);
  await film(page);
  const backdrop = await page.locator('[data-dim] > .mm-backdrop').elementHandle();
  await page.keyboard.press('Enter');
  await expectState({ dialogs: ['Second'], focus: 'input' });
  await page.keyboard.press('Enter');
  await expectState({ dialogs: [], focus: 'status' });
  await expect.poll(() => page.getByRole('status').evaluate((node) => getComputedStyle(node).opacity)).toBe('1');
  expect(await page.getByRole('status').textContent()).toBe('Working…');
  await page.evaluate(() => lastGate.resolve());
  await expectState({ dialogs: ['Last'], focus: 'OK' });

  const frames = await page.evaluate(() => window.film);
  expect(frames.length).toBeGreaterThan(3);
  expect(frames.filter(({ dim, isHeld }) => !isHeld || Math.abs(dim - 1) > 0.02)).toEqual([]);
  // Two that cross-fade can fall out of step in a slow frame.
  expect(await backdrop.evaluate((node) => node.matches('[data-dim] > *'))).toBe(true);
  await page.keyboard.press('Enter');
  expect(await ended()).toEqual({ ...FREE_PAGE, result: 'finished', focus: 'Open' });
});

test('Back shows only where the flow can go back, and a dismissed flow gives the page back', async () => {
  const { page, open, button, expectState, ended } = await visit();
  await open(() => modals.run(threeSteps(gate())));
  expect(await button('Back').count()).toBe(0);
  await page.keyboard.press('Enter');
  await button('Back').click();
  await expectState({ dialogs: ['First'], focus: 'OK' });
  await page.keyboard.press('Escape');
  expect(await ended()).toEqual({ ...FREE_PAGE, result: null, focus: 'Open' });
});

test('a flow in a shell that wraps the default one gives the page back from its first step', async () => {
  const { page, open, expectState, ended } = await visit();
  await open(() => modals.run(threeSteps(gate(), { shell: SheetShell })));
  await expectState({ dialogs: ['First'], focus: 'OK' });
  await page.keyboard.press('Escape');
  expect(await ended()).toEqual({ ...FREE_PAGE, result: null, focus: 'Open' });
});

test('a deep stack is no darker than one modal', async () => {
  const { page, open, settled } = await visit();
  await open(() => Promise.all([...'ABCDE'].map((title) => modals.alert(title))));
  const opacities = () =>
    page.locator('.mm-backdrop').evaluateAll((nodes) => nodes.map((node) => +getComputedStyle(node).opacity));
  expect(await opacities()).toEqual([0, 0, 0, 0, 1]);
  await page.keyboard.press('Escape');
  await settled();
  expect(await opacities()).toEqual([0, 0, 0, 1]);
  await page.evaluate(() => void modals.alert('Clear', { settings: { dim: false } }));
  await settled();
  expect(await opacities()).toEqual([0, 0, 0, 1, 0]);
});

const slowModals = [
  ['code loads', () => modals.open(defineModal({ id: 'form', load: () => gate().then(() => Form) }))],
  ['content suspends', () => modals.open(Suspending, { data: gate() })],
];

test.each(slowModals)('while %s, the page is held, and the opener carries over', async (_, action) => {
  const { page, open, button, expectState, ended } = await visit();
  const { x, y } = await button('Other').boundingBox();
  await open(action);
  await expectState({ dialogs: [], focus: 'status', inert: true });
  expect(await page.getByRole('dialog').count()).toBe(0);
  await page.mouse.click(x + 10, y + 10);
  expect(await page.evaluate(() => pageClicks)).toBe(0);
  await page.evaluate(() => lastGate.resolve('Edit profile'));
  await expectState({ dialogs: ['Edit profile'], focus: 'name' });
  expect(await page.getByRole('status').count()).toBe(0);
  await button('Save').click();
  expect(await ended()).toEqual({ ...FREE_PAGE, result: 'saved', focus: 'Open' });
});

test.each(slowModals)('while %s, Escape gives up', async (_, action) => {
  const { page, open, ended } = await visit();
  await open(action);
  await page.keyboard.press('Escape');
  expect(await ended()).toEqual({ ...FREE_PAGE, result: null, focus: 'Open' });
});

test('a wait shows nothing at first, so that a quick load does not flash', async () => {
  const { page } = await visit();
  const opacities = await page.evaluate(async () => {
    modals.open(defineModal({ id: 'form', load: gate }));
    await new Promise(requestAnimationFrame);
    for (const animation of document.getAnimations()) animation.currentTime = 200;
    return [...document.querySelectorAll('.mm-layer > *')].map((node) => getComputedStyle(node).opacity);
  });
  expect(opacities).toEqual(['0', '0']);
});
