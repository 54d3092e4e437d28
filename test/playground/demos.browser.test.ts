import axeCore from 'axe-core';
import { describe, expect, test } from 'vitest';
import { inPlayground } from './rig';

const open = inPlayground();

test('each built-in gives its answer to the card', async () => {
  const { page, start, press, dialog, resultOf } = await open();
  await start('Built-ins', 'Alert');
  await press('Export finished', 'OK');
  expect(await resultOf('Built-ins')).toBe(undefined);

  await start('Built-ins', 'Confirm');
  await press('Leave this team?', 'Leave');
  expect(await resultOf('Built-ins')).toBe(true);

  await start('Built-ins', 'Prompt');
  await dialog('New project').waitFor();
  await page.keyboard.type('Apollo\n');
  await dialog('New project').getByText('“Apollo” is taken.').waitFor();
  await page.keyboard.type(' 2\n');
  expect(await resultOf('Built-ins')).toBe('Apollo 2');

  await start('Built-ins', 'Choose');
  await press('This file already exists', 'Replace');
  expect(await resultOf('Built-ins')).toBe('replace');
});

test('the custom modal gives a color, and its card shows its source', async () => {
  const { start, press, dialog, resultOf } = await open();
  await start('Your own component', 'Pick a color');
  await press('Pick a color', 'Moss');
  expect(await resultOf('Your own component')).toBe('#4c9f70');
  await start('Your own component', 'Source');
  expect(await dialog('demos/custom.tsx').textContent()).toContain('modals.open(PickColor');
});

test('the form beneath a stack keeps its text, and Escape closes only the top', async () => {
  const { page, start, press, dialog, dialogs, resultOf } = await open();
  await start('A stack', 'New team');
  await dialog('New team').getByRole('textbox').fill('Design');
  await press('New team', 'Add a member');
  await dialog('Add a member').waitFor();
  await page.keyboard.press('Escape');
  await expect.poll(() => dialogs.count()).toBe(1);
  await press('New team', 'Add a member');
  await dialog('Add a member').waitFor();
  await page.keyboard.type('Ada\n');
  await dialog('New team').getByText('Members: Ada').waitFor();
  await press('New team', 'Create');
  expect(await resultOf('A stack')).toEqual({ name: 'Design', members: ['Ada'] });
});

test('each position touches its own edges of the room beside the devtools', async () => {
  const { page, start, press, dialog, resultOf } = await open('/', { viewport: { width: 1400, height: 700 } });
  const edgesAt = { Center: '', Top: 't', Bottom: 'b', Left: 'tbl', Right: 'trb', Fullscreen: 'trbl' };
  const edgesOf = ({ x, y, width, height }) => ({ t: y, r: x + width, b: y + height, l: x });
  for (const [name, edges] of Object.entries(edgesAt)) {
    await start('Positions', name);
    const touched = async () => {
      const panel = edgesOf(await dialog('Position').boundingBox());
      const room = edgesOf(await page.locator('#stage').boundingBox());
      return Object.keys(room).filter((edge) => Math.abs(panel[edge] - room[edge]) < 1);
    };
    await expect.poll(touched).toEqual([...edges]);
    await press('Position', 'Done');
    expect(await resultOf('Positions')).toBe(name.toLowerCase());
  }
});

test('the guard asks about Escape, the backdrop and Cancel, but only once there is text', async () => {
  const { page, start, press, dialog, dialogs, resultOf } = await open();
  await start('Unsaved changes', 'Write a note');
  await press('New note', 'Cancel');
  expect(await resultOf('Unsaved changes')).toBe(null);

  await start('Unsaved changes', 'Write a note');
  await dialog('New note').getByRole('textbox').fill('Buy milk');
  for (const dismiss of [() => page.keyboard.press('Escape'), () => page.mouse.click(5, 5)]) {
    await dismiss();
    await press('Discard your note?', 'Keep writing');
    await expect.poll(() => dialogs.count()).toBe(1);
  }
  expect(await dialog('New note').getByRole('textbox').inputValue()).toBe('Buy milk');
  await press('New note', 'Cancel');
  await press('Discard your note?', 'Discard');
  expect(await resultOf('Unsaved changes')).toBe(null);
});

test('a failed save shows its error and keeps the text for the retry', async () => {
  const { start, press, dialog, resultOf } = await open();
  await start('A save that fails', 'Rename');
  await dialog('Rename the report').getByRole('textbox').fill('Fourth quarter');
  await press('Rename the report', 'Save');
  await dialog('Rename the report').getByText('The connection dropped').waitFor();
  await press('Rename the report', 'Save');
  expect(await resultOf('A save that fails')).toBe('Fourth quarter');
});

test('queued alerts show one at a time, the urgent one before the earlier one', async () => {
  const { start, press, dialog, dialogs, resultOf } = await open();
  const order = ['Backup finished', 'Storage is full', 'New comment'];
  await start('A queue', 'Send three alerts');
  for (const title of order) {
    await dialog(title).waitFor();
    expect(await dialogs.count()).toBe(1);
    await press(title, 'OK');
  }
  expect(await resultOf('A queue')).toEqual(order);
});

describe.each([
  ['wide and light', { viewport: { width: 1280, height: 720 }, colorScheme: 'light' }],
  ['narrow and dark', { viewport: { width: 340, height: 640 }, colorScheme: 'dark' }],
])('the page, %s', (_, context) => {
  test('keeps the lit step and the stack in view beside a modal, passes axe, and uses no network', async () => {
    const { page, start, press, dialog, untilLit } = await open('/', context);
    const violations = async () => (await page.evaluate(() => axe.run())).violations.map(({ id }) => id);
    await page.locator('.stack').waitFor();
    await page.evaluate(axeCore.source);
    expect(await violations()).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);

    await start('Checkout', 'Check out');
    await press('Your cart', 'Continue');
    await press('Delivery', 'Continue');
    await dialog('Where to?').waitFor();
    await untilLit('address');
    // Neither a backdrop nor `inert` lets a point through, and nor does lying outside the scrolled part.
    const isUncovered = (node) => {
      const { x, y, width, height } = node.getBoundingClientRect();
      return node.contains(node.getRootNode().elementFromPoint(x + width / 2, y + height / 2));
    };
    expect(await page.locator('.chart .active').evaluate(isUncovered)).toBe(true);
    expect(await page.locator('.stack li').first().evaluate(isUncovered)).toBe(true);
    expect(await violations()).toEqual([]);

    const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    expect(new Set(fetched.map((url) => new URL(url).origin))).toEqual(new Set([new URL(page.url()).origin]));
  });
});

test('an inspector address that is not a loopback web page is turned down', async () => {
  const { page, dialog } = await open('/?inspector=about:blank');
  await page.getByRole('button', { name: 'Open the Stately inspector' }).click();
  await dialog('Not opened').waitFor();
  expect(page.context().pages()).toHaveLength(1);
});
