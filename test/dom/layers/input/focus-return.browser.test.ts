import { expect, test } from 'vitest';
import { onStage } from '../../stage/shell-steps';

const visit = onStage();

/** Puts three rows on the page, whose buttons run `onPress`. */
async function withRows(onPress) {
  const stage = await visit({ reducedMotion: 'reduce' });
  await stage.page.evaluate(`void (window.onPress = ${onPress})`);
  await stage.page.evaluate(() => {
    const rows = [1, 2, 3].map((n) => `<li>Row ${n} <button onclick="onPress(this)">Delete ${n}</button></li>`);
    document.querySelector('h1').insertAdjacentHTML('afterend', `<ul>${rows.join('')}</ul><a href="#">After</a>`);
  });
  async function confirmFrom(name) {
    await stage.button(name).press('Enter');
    await stage.expectState({ focus: 'OK' });
    await stage.page.keyboard.press('Enter');
    await stage.expectState({ dialogs: [] });
  }
  return { ...stage, confirmFrom };
}

test.each([
  ['as the await returns', 0],
  ['after a request', 300],
])('an opener that is disabled takes focus once it is enabled %s', async (_, delay) => {
  const { page, confirmFrom, expectState } = await withRows(async (button) => {
    button.disabled = true;
    await modals.confirm('Delete?');
    if (delay) await new Promise((done) => setTimeout(done, delay));
    button.disabled = false;
  });
  await page.evaluate(`window.delay = ${delay}`);
  await confirmFrom('Delete 2');
  await expectState({ focus: 'Delete 2' });
  expect(await page.locator('main [tabindex]').count()).toBe(0);
});

test('an opener that is enabled late does not take focus from where the user has gone', async () => {
  const { page, confirmFrom, expectState } = await withRows((button) => {
    button.disabled = true;
    modals.confirm('Delete?');
  });
  await confirmFrom('Delete 2');
  await page.keyboard.press('Tab');
  await expectState({ focus: 'Delete 3' });
  await page.locator(':disabled').evaluate((node) => node.removeAttribute('disabled'));
  await expectState({ focus: 'Delete 3' });
});

test.each([
  ['by onSubmit', (button) => modals.confirm('Delete?', { onSubmit: () => button.parentNode.remove() })],
  [
    'after the await',
    (button) => modals.confirm('Delete?').then(() => setTimeout(() => button.parentNode.remove(), 50)),
  ],
])("when the opener's row is deleted %s, focus is where it stood, and presses nothing", async (_, onPress) => {
  const { page, confirmFrom, expectState, expectOpen } = await withRows(onPress);
  for (const [opener, row, next] of [
    ['Delete 1', 'Row 2', 'Delete 2'],
    ['Delete 3', 'Row 2', 'Delete 2'],
  ]) {
    await confirmFrom(opener);
    await page.locator('li:focus', { hasText: row }).waitFor();
    await page.keyboard.press('Enter');
    await expectOpen();
    await page.keyboard.press('Tab');
    await expectState({ focus: next });
  }
  await confirmFrom('Delete 2');
  await page.locator('ul:focus').waitFor({ state: 'attached' });
  await page.keyboard.press('Tab');
  await expectState({ focus: 'After' });
});

test.each([
  ['a modal', (options) => modals.open(Form, {}, options)],
  ['a flow', (options) => modals.run(threeSteps(gate()), options)],
  ['a flow in one dialog', (options) => modals.run(wizard, options)],
  ['a flow whose steps have the option', (options) => modals.run(threeSteps(gate()), { options })],
  ['a dialog whose steps have the option', (options) => modals.run(wizard, { options })],
])('with returnFocus: false, %s that opens on focus does not open again', async (_, show) => {
  const { page, button, settled, expectState, expectOpen } = await visit({ reducedMotion: 'reduce' });
  await page.evaluate(`void (other.onfocus = () => (window.handle = (${show})({ returnFocus: false })))`);
  await button('Open').press('Tab');
  await expectState({ inert: true });
  await settled();
  await page.keyboard.press('Escape');
  await page.evaluate(() => handle);
  await expectOpen();
  await expectState({ focus: 'body', inert: false });

  // It holds for that opening alone.
  await page.evaluate(() => {
    other.onfocus = null;
    other.focus();
    modals.alert('Saved');
  });
  await expectState({ focus: 'OK' });
  await page.keyboard.press('Escape');
  await expectState({ focus: 'Other' });
});

test('an opener that is a link may leave the page while its modal is open', async () => {
  const { page, expectState } = await withRows(() => {});
  await page.getByRole('link', { name: 'After' }).evaluate((link) => {
    link.focus();
    modals.confirm('Leave?', { onSubmit: () => link.remove() });
  });
  await expectState({ focus: 'OK' });
  await page.keyboard.press('Enter');
  await expectState({ dialogs: [] });
  await page.locator('main :focus').waitFor();
});
