import { describe, expect, test } from 'vitest';
import { inboxOf, popupOf, serveReceiver } from '../inspect/stately/pages/rig';
import { inPlayground } from './rig';

const receiver = serveReceiver();
const open = inPlayground();

/** Starts the checkout with two bags, and takes one branch as far as the payment. */
async function walkToPayment({ start, press, dialog }, delivery) {
  await start('Checkout', 'Check out');
  await dialog('Your cart').getByRole('combobox').selectOption('2');
  await press('Your cart', 'Continue');
  await dialog('Delivery').getByText(delivery).click();
  await press('Delivery', 'Continue');
  if (delivery === 'Ship it') await dialog('Where to?').getByRole('textbox').fill('1 Main Street');
  await press(delivery === 'Ship it' ? 'Where to?' : 'Which store?', 'Continue');
  await dialog('Payment').waitFor();
}

async function payWithGoodCard({ dialog, press }) {
  await dialog('Payment').getByText('4242').click();
  await press('Payment', 'Pay');
  await press('Thank you', 'OK');
}

describe('the checkout', () => {
  test('goes back across a branch, survives a reload, and the inspector sees its states in order', async () => {
    const user = await open(`/?inspector=${receiver.url}`, { reducedMotion: 'no-preference' });
    const { page, dialog, press, untilLit, resultOf } = user;
    const inspect = () => page.getByRole('button', { name: 'Open the Stately inspector' }).click();
    const before = await popupOf(page, inspect);

    await walkToPayment(user, 'Ship it');
    await untilLit('payment');
    await press('Payment', 'Back');
    expect(await dialog('Where to?').getByRole('textbox').inputValue()).toBe('1 Main Street');
    await press('Where to?', 'Back');
    await dialog('Delivery').getByText('Collect it').click();
    await press('Delivery', 'Continue');
    await untilLit('store');
    await expect
      .poll(() => inboxOf(before).statesOf('checkout'))
      .toEqual(['cart', 'delivery', 'address', 'payment', 'address', 'delivery', 'store']);

    await before.close();
    await page.reload();
    await dialog('Which store?').getByText('Central Station').click();
    await untilLit('store');
    const after = inboxOf(await popupOf(page, inspect));
    await press('Which store?', 'Continue');
    await payWithGoodCard(user);

    const order = { bags: 2, collectAt: 'Central Station', paid: 28 };
    expect(await resultOf('Checkout')).toEqual(order);
    await untilLit('end');
    await after.untilDone('checkout');
    expect(await after.statesOf('checkout')).toEqual(['store', 'payment', 'charge', 'receipt', 'end']);
    expect((await after.snapshotsOf('checkout')).at(-1).output).toEqual(order);
    expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
  });

  test('ships, after a failed payment, Back to the cards, a second failure and a retry', async () => {
    const user = await open();
    const { dialog, press, untilLit, resultOf } = user;
    await walkToPayment(user, 'Ship it');
    await press('Payment', 'Pay $33');
    await dialog('Payment failed').getByText('You were not charged').waitFor();
    await untilLit('failed');
    await press('Payment failed', 'Back');
    await press(/^Payment$/, 'Pay $33');
    await press('Payment failed', 'Try again');
    await dialog('Thank you').waitFor();
    await user.page.keyboard.press('Escape');
    expect(await resultOf('Checkout')).toEqual({ bags: 2, shipTo: '1 Main Street', paid: 33 });
  });

  test('does not pay again by itself after a reload during the payment', async () => {
    const user = await open();
    const { page, dialog, press, untilLit } = user;
    await walkToPayment(user, 'Collect it');
    await dialog('Payment').getByText('4242').click();
    // From here the page's timers never fire, so the bank's answer cannot beat the reload.
    await page.evaluate(() => {
      window.setTimeout = () => 0;
    });
    await press('Payment', 'Pay $28');
    await page.getByRole('listitem').filter({ hasText: '→ charge' }).waitFor();
    await page.reload();
    await dialog('Payment failed').getByText('The page closed during the payment').waitFor();
    await untilLit('failed');
  });

  test('gives null when it is cancelled, and leaves nothing to resume', async () => {
    const user = await open();
    await walkToPayment(user, 'Collect it');
    await user.press('Payment', 'Cancel');
    expect(await user.resultOf('Checkout')).toBe(null);
    expect(await user.page.evaluate(() => sessionStorage.length)).toBe(0);
  });
});

test('deleting a project takes a confirm, its exact name and a retry', async () => {
  const { page, start, press, dialog, dialogs, untilLit, resultOf } = await open();
  await start('Delete a project', 'Delete Apollo');
  await press('Delete Apollo?', 'Continue');
  await untilLit('typingName');
  await dialog('Type the name').waitFor();
  await page.keyboard.type('Apoll\n');
  await dialog('Type the name').getByText('Type “Apollo” exactly.').waitFor();
  await page.keyboard.type('o\n');
  await press('Could not delete', 'Retry');
  await press('Apollo was deleted', 'OK');
  expect(await resultOf('Delete a project')).toBe(true);
  expect(await dialogs.count()).toBe(0);

  const log = await page.locator('.events .of-flow .state').allTextContents();
  const states = ['confirming', 'typingName', 'deleting', 'failed', 'deleting', 'deleted', 'done'];
  expect(log.toReversed()).toEqual(states);
});
