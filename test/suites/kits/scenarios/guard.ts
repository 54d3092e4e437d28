import { expect } from 'vitest';
import { forKits } from '../rig';

export default forKits((test) => {
  for (const [look, where] of [
    [undefined, 'the kit'],
    ['default', 'the default shell'],
  ]) {
    test(`a guard can ask above the dialog, in ${where}`, async (app) => {
      await app.run((look) => {
        let asks = 0;
        show('A', {
          beforeDismiss: async ({ modals }) => Boolean(await show(`Ask${++asks}`, { look, through: modals })),
        });
      }, look);
      await app.shown('A');
      await app.page.locator('#save-A').focus();

      await app.escape();
      await app.shown('Ask1');
      await app.field('Ask1').click();
      await app.page.keyboard.type('typed');
      expect(await app.field('Ask1').inputValue()).toBe('typed');
      await app.escape();
      expect(await app.result('Ask1')).toMatchObject({ reason: 'escape', page: { focus: 'save-A' } });
      await app.stackIs('idle');

      await app.clickBackdrop();
      await app.shown('Ask2');
      await app.click('Save Ask2');
      expect(await app.result('A')).toMatchObject({ reason: 'backdrop', page: app.untouched });
    });
  }
});
