import { expect } from 'vitest';
import { forKits } from '../rig';

export default forKits(
  (test) => {
    test('a flow with a layout stays in one dialog, which is named by the step that shows', async (app) => {
      const named = (name) => app.page.getByRole('dialog', { name, exact: true });
      await app.run(() => runFlow({ layout: true }));
      await app.until(() => focused()).toBe('One');
      const dialog = await named('One').elementHandle();
      await app.field('One').fill('typed');
      await app.click('Save One');
      expect(await named('Two').evaluate((node, first) => node === first, dialog)).toBe(true);
      await app.until(() => focused()).toBe('Two');
      await app.click('Save Two');
      expect(await app.result('flow')).toMatchObject({ value: 'finished', page: app.untouched });
    });

    test('a task between two dialogs holds the page, and shows its progress', async (app) => {
      await app.run(() => runFlow({}, new Promise((finish) => Object.assign(window, { finish }))));
      await app.shown('One');
      await app.click('Save One');
      await app.until(() => dialogs().length).toBe(0);
      await app.page.getByText('Working…').waitFor();
      expect(await app.page.evaluate(() => document.elementFromPoint(20, 20).className)).toBe('mm-backdrop');
      await app.run(() => finish());
      await app.shown('Two');
      await app.click('Save Two');
      expect(await app.result('flow')).toMatchObject({ value: 'finished', page: app.untouched });
    });
  },
  { modes: ['shell'] },
);
