import { describe, expect, test } from 'vitest';
import { inChromium } from '../../rig/chromium';

const rig = inChromium(new URL('./page.tsx', import.meta.url), { production: true });

/** Opens the checkout. `charges` holds a function for each charge that any tab has started, which ends it. */
async function shop(query) {
  const page = await rig.visit(`/?${query}&wait`, { reducedMotion: 'reduce' });
  const charges = [];
  await page.context().exposeFunction('charge', () => new Promise((resolve) => charges.push(resolve)));
  await page.goto(`${rig.site.url}/?${query}`);
  async function newTab(extra = '') {
    const tab = await page.context().newPage();
    await tab.goto(`${rig.site.url}/?${query}${extra}`);
    return tab;
  }
  return { page, charges, newTab };
}

const button = (page, name) => page.getByRole('button', { name, exact: true });

/** A click in the first moments of a modal is dropped as stray input, so this clicks until it is taken. */
async function press(page, name) {
  const element = await button(page, name).elementHandle();
  const isTaken = async () => {
    await element.click({ timeout: 1000 }).catch(() => {});
    return element.evaluate((node) => !node.isConnected);
  };
  await expect.poll(isTaken).toBe(true);
}

async function fill(page, title, text) {
  await page.getByRole('dialog', { name: title }).locator('input').fill(text);
  await press(page, 'OK');
}

const recordOf = (page) => page.evaluate(() => window.record());
const outcomeOf = (page) => page.waitForFunction(() => window.outcome).then((handle) => handle.jsonValue());
const hasSaved = (page, text) => expect.poll(() => recordOf(page)).toContain(text);
const REPLACED = { status: 'dismissed', reason: 'replaced' };

describe.each(['local', 'indexed'])('with %s storage', (storage) => {
  test('reloads keep what is typed and corrected, ask for the card again, and charge once', async () => {
    const { page, charges } = await shop(`storage=${storage}&card`);
    await page.getByRole('textbox').fill('Old S');
    await hasSaved(page, 'Old S');
    await page.reload();
    expect(await page.getByRole('textbox').inputValue()).toBe('Old S');
    await fill(page, 'Address', 'Old St');
    await fill(page, 'Card', '4242-4242');
    await press(page, 'Back');
    await press(page, 'Back');
    await fill(page, 'Address', 'New St');
    await hasSaved(page, '"value":"card"');
    await page.reload();
    await fill(page, 'Card', '4242-4242');
    await page.getByRole('heading', { name: 'To New St, on day 17' }).waitFor();
    await press(page, 'Pay');
    await expect.poll(() => charges.length).toBe(1);
    charges[0]('paid');
    await hasSaved(page, '"value":"thanks"');
    expect(await recordOf(page)).not.toContain('4242-');
    await page.reload();
    await press(page, 'Thank you');
    expect([await outcomeOf(page), charges.length]).toEqual([{ status: 'resolved', value: 'New St' }, 1]);
    expect((await recordOf(page)) ?? null).toBe(null);
  });

  test('two reloads during the charge make one charge, and the user may try again', async () => {
    const { page, charges } = await shop(`storage=${storage}`);
    await fill(page, 'Address', 'High St');
    await press(page, 'Pay');
    await expect.poll(() => charges.length).toBe(1);
    await page.reload();
    await page.reload();
    await button(page, 'InterruptedError').waitFor();
    expect(charges.length).toBe(1);
    await press(page, 'InterruptedError');
    await expect.poll(() => charges.length).toBe(2);
  });

  async function twoAtReview() {
    const { page, charges, newTab } = await shop(`storage=${storage}`);
    await fill(page, 'Address', 'High St');
    await hasSaved(page, '"value":"review"');
    const other = await newTab();
    await button(other, 'Pay').waitFor();
    return { page, other, charges, newTab };
  }

  test('two tabs that pay in the same moment make one charge', async () => {
    const { page, other, charges } = await twoAtReview();
    const at = Date.now() + 1500;
    const payAt = (tab) =>
      button(tab, 'Pay').evaluate((node, at) => {
        setTimeout(
          () => {
            while (Date.now() < at);
            node.click();
          },
          at - Date.now() - 100,
        );
      }, at);
    await Promise.all([payAt(page), payAt(other)]);
    const outcomes = () => Promise.all([page, other].map((tab) => tab.evaluate(() => window.outcome)));
    await expect.poll(async () => [(await outcomes()).filter(Boolean), charges.length]).toEqual([[REPLACED], 1]);
    page.problems = page.problems.filter((text) => !text.includes('another tab'));
  });

  test('a tab does not pay for what another has paid and finished, though that one has closed', async () => {
    const { page, other, charges } = await twoAtReview();
    await press(other, 'Pay');
    await expect.poll(() => charges.length).toBe(1);
    charges[0]('paid');
    await press(other, 'Thank you');
    await outcomeOf(other);
    await other.close();
    await press(page, 'Pay');
    expect([await outcomeOf(page), charges.length]).toEqual([REPLACED, 1]);
    expect(page.problems.splice(0)).toEqual([expect.stringContaining('another tab')]);
  });

  test('a cancel in another tab takes nothing from this one', async () => {
    const { page, other, charges } = await twoAtReview();
    await expect
      .poll(() => other.keyboard.press('Escape').then(() => other.evaluate(() => window.outcome)))
      .toBeTruthy();
    await press(page, 'Pay');
    await expect.poll(() => charges.length).toBe(1);
  });

  test('a tab that opens during the charge cannot start another while that runs', async () => {
    const { page, charges, newTab } = await shop(`storage=${storage}`);
    await fill(page, 'Address', 'High St');
    await press(page, 'Pay');
    await expect.poll(() => charges.length).toBe(1);
    const other = await newTab();
    await press(other, 'InterruptedError');
    expect([await outcomeOf(other), charges.length]).toEqual([REPLACED, 1]);
    charges[0]('paid');
    await hasSaved(page, '"value":"thanks"');
  });
});

test('tabs with a sessionStorage each have nothing to do with each other', async () => {
  const { charges, newTab } = await shop('storage=session&first');
  await newTab();
  await expect.poll(() => charges.length).toBe(2);
});
