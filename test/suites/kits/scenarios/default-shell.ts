import { expect } from 'vitest';
import { forKits } from '../rig';

export default forKits(
  (test) => {
    test('the dialog works above the default shell, whichever of them leaves first', async (app) => {
      await app.show('A', { look: 'default' });
      await app.page.locator('#save-A').focus();
      await app.show('B');
      await app.field('B').click();
      await app.escape();
      expect(await app.result('B')).toMatchObject({ reason: 'escape', page: { focus: 'save-A' } });
      await app.stackIs('idle');

      await app.show('C');
      await app.run(() => handles.A.dismiss());
      await app.result('A');
      await app.click('Save C');
      expect((await app.result('C')).page).toEqual(app.untouched);
    });

    test('a default shell that opens in the same tick is the one on top, and the dialog follows it', async (app) => {
      await app.run(() => [show('A'), show('B', { look: 'default' })]);
      await app.shown('B');
      await app.click('Save B');
      await app.stackIs('idle');
      await app.shown('A');
      await app.escape();
      expect((await app.result('A')).page).toEqual(app.untouched);
    });

    test('the default shell returns focus to the page when the dialog beneath it has gone', async (app) => {
      await app.show('A');
      await app.show('B', { look: 'default' });
      await app.run(() => handles.A.dismiss());
      await app.result('A');
      await app.until(() => document.querySelector('#opener').closest('[data-mm-covered]') !== null).toBe(true);
      await app.click('Save B');
      expect((await app.result('B')).page).toEqual(app.untouched);
    });
  },
  { modes: ['shell'] },
);
