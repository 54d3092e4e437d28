import { expect, test } from 'vitest';
import { onPhone } from './rig';

const visit = onPhone();

async function startWizard(order) {
  const page = await visit({ viewport: { width: 320, height: 568 } });
  await page.evaluate(
    (order) =>
      new Promise((onOpened) => {
        window.handle = modals.run(wizard(order), { options: { onOpened } });
      }),
    order,
  );
  return page;
}

test('a prompt takes the keys as a later step, and has its text when it is returned to', async () => {
  const page = await startWizard(['One', 'Ask', 'Three']);
  await page.getByText('Save One').tap();
  await page.getByRole('heading', { name: 'Ask' }).waitFor();
  await page.keyboard.type('typed\n');
  await page.getByText('Save Three').waitFor();
  await page.getByRole('button', { name: 'Page Ask' }).tap();
  await page.getByRole('heading', { name: 'Ask' }).waitFor();
  expect(await page.getByRole('textbox').inputValue()).toBe('typed');
  await page.getByText('OK').tap();
  await page.getByText('Save Three').tap();
  expect(await page.outcome()).toMatchObject({ value: { Ask: 'typed' } });
});

test('the stepper keeps seven steps inside the panel at 320 px, with the current title in view', async () => {
  const page = await startWizard(['One', 'Two', 'Three', 'Four', 'Five', 'Six', 'Seven']);
  await page.getByText('Save One').tap();
  await page.getByText('Save Two').waitFor();
  const panel = await page.panel.boundingBox();
  const items = await page.getByRole('listitem').all();
  expect(items).toHaveLength(7);
  for (const item of items) {
    const { x, width } = await item.boundingBox();
    expect([x >= panel.x, x + width <= panel.x + panel.width, width >= 24]).toEqual([true, true, true]);
    expect(width).toBeLessThan(panel.width / 3);
  }
  expect(await page.getByText('Page Two').evaluate((text) => text.scrollWidth - text.clientWidth)).toBe(0);
});
