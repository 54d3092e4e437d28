import { describe, expect, test } from 'vitest';
import { inWizard } from './rig';

const open = inWizard();

/** The height starts where it was, passes through others in order, and makes no jump at the end. */
function expectEased({ before, frames }) {
  const [start, early, late, last, end] = frames.map(({ height }) => height);
  const sign = Math.sign(end - before);
  expect(Math.abs(start - before)).toBeLessThanOrEqual(1);
  expect([early - start, late - early, last - late].map(Math.sign)).toEqual([sign, sign, sign]);
  expect(sign).not.toBe(0);
  expect(Math.abs(end - last)).toBeLessThanOrEqual(1);
}

describe('a change of step', () => {
  test.each(['tall', 'plain', 'long'])(
    'eases the height to a %s step and on, with one heading at a time',
    async (kind) => {
      const css = '.margined { margin-block: 2rem }';
      const { film } = await open({ order: ['short', kind, 'short 2'], css });
      for (const heading of [new RegExp(kind, 'i'), /Short/]) {
        const change = await film('Next');
        expectEased(change);
        for (const { headings } of change.frames) expect(headings).toEqual([expect.stringMatching(heading)]);
      }
    },
  );

  test('that interrupts another starts from the height reached', async () => {
    const { film } = await open({ order: ['short', 'tall'] });
    await film('Next', [0.4]);
    expectEased(await film('Back'));
  });

  test.each([
    ['ltr', 16],
    ['rtl', -16],
  ])('moves the content with the direction, in %s', async (dir, shift) => {
    const { film } = await open({ order: ['short', 'tall'], dir });
    expect((await film('Next', [0, 1])).frames).toMatchObject([{ shift }, { shift: 0 }]);
    expect((await film('Back', [0, 1])).frames).toMatchObject([{ shift: -shift }, { shift: 0 }]);
  });

  test('brings no scrollbar to a panel without padding', async () => {
    const { film } = await open({
      order: ['short', 'tall'],
      css: '.mm-panel { --mm-padding: 0px; overflow: auto }',
    });
    expect((await film('Next', [0, 0.3])).frames).toMatchObject([
      { scrollsSideways: false },
      { scrollsSideways: false },
    ]);
  });

  test.each([
    ['reduced motion', {}, { reducedMotion: 'reduce' }],
    ["animation: 'none'", { settings: { animation: 'none' } }, {}],
  ])('is immediate with %s', async (_, options, context) => {
    const { film } = await open({ order: ['short', 'tall'], options }, context);
    const { before, frames, animations } = await film('Next', [0]);
    expect(animations).toBe(0);
    expect(frames[0].height).toBeGreaterThan(before);
  });

  test('to content that suspends keeps the height, shows progress, and then enters as ever', async () => {
    const { page, press, expectFocus } = await open({ order: ['tall', 'late'] });
    const height = async () => (await page.getByRole('dialog').boundingBox()).height;
    const before = await height();
    await press('Next');
    await page.getByRole('progressbar', { name: 'Working…' }).waitFor();
    expect(await height()).toBeCloseTo(before, 0);
    await page.evaluate(() => work.resolve());
    await expectFocus('Loaded');
    await page.getByRole('group', { name: 'Late' }).waitFor();
    await expect.poll(height).toBeLessThan(before);
    expect(await page.getByRole('progressbar').count()).toBe(0);
  });

  test.each(['stepper', 'none'])('from a first task shows progress until then (layout: %s)', async (layout) => {
    const { page, expectFocus } = await open({ order: ['task', 'short'], layout });
    await page.getByRole('dialog', { name: 'Working…' }).getByRole('progressbar', { name: 'Working…' }).waitFor();
    await page.evaluate(() => work.resolve());
    await expectFocus('Name');
    await page.getByRole('dialog', { name: 'Short' }).waitFor();
    expect(await page.getByRole('progressbar').count()).toBe(0);
  });
});

describe('focus', () => {
  test("starts in the step and not in its layout, follows each move, and the dialog's name follows too", async () => {
    const { page, press, expectFocus } = await open({ order: ['short', 'tall'], layout: 'form' });
    await expectFocus('Name');
    await press('Next');
    await expectFocus('Street');
    await page.getByRole('dialog', { name: 'Tall' }).getByRole('group', { name: 'Tall' }).waitFor();
    await press('Back');
    await expectFocus('Name');
    await page.getByRole('dialog', { name: 'Short' }).waitFor();
    await page.keyboard.press('Escape');
    await expectFocus('Open');
  });

  test("returns to a step's autoFocus, so that Enter does not cancel a confirm that was come back to", async () => {
    const { page, press, expectFocus } = await open({ order: ['sure', 'short'] });
    await page.keyboard.press('Enter');
    await press('Back');
    await expectFocus('OK');
  });

  test('a long step is read from its start, unless it focuses a field further down', async () => {
    const { page, press, field } = await open({ order: ['long', 'long 2', 'deep'] });
    const scrollTop = () => page.getByRole('dialog').evaluate((panel) => panel.scrollTop);
    await page.getByText('Line 60').scrollIntoViewIfNeeded();
    expect(await scrollTop()).toBeGreaterThan(0);
    await press('Next');
    expect(await scrollTop()).toBe(0);
    await page.keyboard.press('Space');
    await expect.poll(scrollTop).toBeGreaterThan(0);
    await press('Next');
    const { y } = await field('At fault').boundingBox();
    expect(y).toBeGreaterThan(0);
    expect(y).toBeLessThan(700);
  });

  test('stays in a modal above while the step beneath changes, and comes to the new step after', async () => {
    const { page, press, expectFocus } = await open({ order: ['short', 'task', 'tall'] });
    await press('Next');
    await page.evaluate(() => void modals.alert('Offline'));
    await expectFocus('OK');
    await page.evaluate(() => work.resolve());
    await page.getByText('Tall', { exact: true }).waitFor();
    await expectFocus('OK');
    await page.keyboard.press('Enter');
    await expectFocus('Street');
  });
});

describe('a step that is returned to', () => {
  test('has its state, text, file, choice and scroll position', async () => {
    const { page, press, field } = await open({ order: ['everything', 'radios'], layout: 'form' });
    await field('Text').fill('typed');
    await field('File').setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from('a') });
    await field('Two').check();
    await press('Pressed 0');
    await page.locator('#scroller').evaluate((box) => box.scrollTo(0, 90));
    await press('Next');
    expect(await field('One').isChecked()).toBe(true);
    await press('Back');

    expect(await field('Text').inputValue()).toBe('typed');
    expect(await field('File').evaluate(({ files }) => files[0].name)).toBe('a.csv');
    expect(await field('Two').isChecked()).toBe(true);
    expect(await page.getByText('Pressed 1').isVisible()).toBe(true);
    expect(await page.getByText('Hint').isVisible()).toBe(true);
    expect(await page.locator('#scroller').evaluate((box) => box.scrollTop)).toBe(90);
    await press('Next');
    expect(await field('One').isChecked()).toBe(true);
  });

  test('has what was typed into its iframe', async () => {
    const { page, press } = await open({ order: ['embed', 'short'] });
    const number = page.frameLocator('iframe').getByLabel('Number');
    await number.fill('4242');
    await press('Next');
    await press('Back');
    expect(await number.inputValue()).toBe('4242');
  });

  test.each(['everything', 'embed'])('is not seen, reached, validated or submitted meanwhile (%s)', async (kind) => {
    const { page, press, expectFocus } = await open({ order: [kind, 'short'], layout: 'form' });
    const form = () => page.locator('form').evaluate((form) => [form.checkValidity(), [...new FormData(form).keys()]]);
    const before = await form();
    expect(before[0]).toBe(false);
    await press('Next');
    expect(await form()).toEqual([true, ['Name']]);
    expect(await page.getByText('Hint').isVisible()).toBe(false);
    expect(await page.getByRole('heading').allTextContents()).toEqual(['Short']);
    for (const stop of ['Back', 'Next', 'Help', 'Name']) {
      await page.keyboard.press('Tab');
      await expectFocus(stop);
    }
    await press('Back');
    expect(await form()).toEqual(before);
  });
});
