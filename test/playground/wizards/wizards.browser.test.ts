// Each walk runs on the flow and on its `useState` twin, which is what makes their lengths comparable.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inChromium } from '../../rig/chromium';
import { startByKeyboard } from './keyboard';

const playground = (path) => new URL(`../../../examples/playground/${path}`, import.meta.url);

test.each(['two-factor', 'csv-import', 'sync'])('%s has no more lines than its useState twin', (name) => {
  const lines = (path) => readFileSync(playground(path), 'utf8').match(/^ *[^ \n/].*/gm).length;
  expect(lines(`wizards/${name}.tsx`)).toBeLessThanOrEqual(lines(`wizards/use-state/${name}.tsx`));
});

describe.each([
  ['a flow', playground('index.html')],
  ['useState', new URL('./use-state-page.tsx', import.meta.url)],
])('written with %s', (_, entry) => {
  const { visit } = inChromium(entry);
  const start = async (title) => startByKeyboard(await visit(), title);

  test('two-factor checks each step in place, keeps what was typed, and has no way back from the codes', async () => {
    const user = await start('Two-factor');
    await user.isAt('Confirm your password', 'Password');
    const element = await user.page.getByRole('dialog').elementHandle();
    await user.type('sesam\n');
    await user.press('Escape');
    await user.sees('That is not your password.');
    await user.type('e\n');
    await user.isAt('Enter a code', 'Code');
    await user.sees('JBSW Y3DP EHPK 3PXP');

    await user.type('12345');
    await user.activate('Back');
    await user.isAt('Confirm your password', 'Password');
    expect(await user.valueIn('Password')).toBe('sesame');
    await user.press('Enter');
    await user.isAt('Enter a code', 'Code');
    expect(await user.valueIn('Code')).toBe('12345');
    await user.press('Enter');
    await user.sees('That code is wrong.');
    await user.retype('123456\n');

    await user.isAt('Save your backup codes', 'Done');
    await user.sees('4821-0937');
    expect(await user.page.getByRole('dialog').getByRole('button').allTextContents()).toEqual(['Done']);
    expect(await element.evaluate(({ isConnected }) => isConnected)).toBe(true);
    await user.press('Escape');
    expect(await user.result()).toBe('enabled');
  });

  test('the CSV import keeps its header and its file, and another file resets the mapping', async () => {
    const user = await start('CSV import');
    await user.isAt('Choose a file', 'CSV file');
    const header = await user.page.locator('.wizard-header').elementHandle();
    await user.chooseFile('empty.csv', '');
    await user.activate('Continue');
    await user.sees('empty.csv has no rows.');
    await user.chooseFile('old.csv', 'who,mail\nAda,ada@example.com');
    await user.activate('Continue');
    await user.isAt('Map the columns', 'Name');
    await user.type('w');

    await user.activate('Back');
    await user.isAt('Choose a file', 'CSV file');
    expect(await user.valueIn('CSV file')).toMatch(/old\.csv$/);
    await user.activate('Continue');
    await user.isAt('Map the columns', 'Name');
    expect(await user.valueIn('Name')).toBe('who');

    await user.activate('Back');
    await user.isAt('Choose a file', 'CSV file');
    await user.chooseFile('new.csv', 'mail,who\ngrace@example.com,"Hopper, Grace"');
    await user.activate('Continue');
    await user.isAt('Map the columns', 'Name');
    expect(await user.valueIn('Name')).toBe('');
    await user.type('w');
    await user.tabTo('Email');
    await user.type('m');
    await user.activate('Continue');

    await user.sees('Hopper, Grace');
    expect(await header.evaluate((node) => node.isConnected && node.textContent)).toBe('Import contacts · 3 of 3');
    await user.activate('Import 1');
    expect(await user.result()).toEqual([{ Name: 'Hopper, Grace', Email: 'grace@example.com' }]);
  });

  async function fillSync(host, table) {
    const user = await start('Sync');
    await user.isAt('Read from', 'Host');
    await user.type(host);
    await user.tabTo('Table');
    await user.type(`${table}\n`);
    await user.isAt('Write to', 'Bucket');
    await user.type('Lake\n');
    await user.sees('Use small letters and hyphens.');
    await user.retype('lake\n');
    await user.isAt('Check and create', 'Edit Source');
    return user;
  }

  test('the sync is edited from its review, and a failing create returns to the field at fault', async () => {
    const user = await fillSync('db', 'users');
    await user.activate('Edit Source');
    await user.isAt('Read from', 'Host');
    await user.retype('main\n');
    await user.isAt('Check and create', 'Edit Source');
    await user.sees('main/users');

    for (const table of ['order', 'orders']) {
      await user.activate('Create');
      await user.isAt('Read from', 'Table');
      await user.sees('This host has only “orders”.');
      await user.retype(`${table}\n`);
      await user.isAt('Check and create', 'Edit Source');
    }
    expect(await user.page.getByRole('dialog').getByRole('alert').count()).toBe(0);
    await user.activate('Create');
    expect(await user.result()).toEqual({ synced: 'main/orders → lake' });
  });

  test("the sync's stepper goes both ways, and lets no invalid field through", async () => {
    const user = await fillSync('db', 'orders');
    await user.activate('Target');
    await user.isAt('Write to', 'Bucket');
    await user.retype('no good');
    await user.activate('Review');
    await user.isAt('Check and create', 'Edit Source');
    await user.activate('Create');
    await user.isAt('Write to', 'Bucket');
    await user.sees('Use small letters and hyphens.');
    expect(await user.page.locator('[aria-current=step]').textContent()).toBe('Target');
  });

  test('the sync stays through a failure and a refused discard, and asks nothing about Back', async () => {
    const user = await fillSync('offline', 'orders');
    await user.activate('Create');
    await user.sees('The server did not answer.');
    await user.activate('Back');
    await user.isAt('Write to', 'Bucket');

    await user.press('Escape');
    await user.isAt('Discard this sync?', 'OK');
    await user.press('Escape');
    await user.page.locator('[role$=dialog] :text("Discard this sync?")').waitFor({ state: 'detached' });
    expect(await user.valueIn('Bucket')).toBe('lake');
    await user.press('Escape');
    await user.isAt('Discard this sync?', 'OK');
    await user.press('Enter');
    expect(await user.result()).toBe(null);
  });
});
