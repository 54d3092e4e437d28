import { expect } from 'vitest';
import { forKits } from '../rig';

export default forKits(
  (test, kit) => {
    test("role, label, labelledBy and describedBy reach the kit's dialog", async (app) => {
      await app.show('A', { role: 'alertdialog', label: 'Given name', describedBy: 'text-A' });
      const dialog = app.page.getByRole('alertdialog', { name: 'Given name' });
      expect(await dialog.getAttribute('aria-describedby')).toBe('text-A');
      await app.show('B', { labelledBy: 'text-B' });
      await app.page.getByRole('dialog', { name: 'Text of B' }).waitFor();
      await app.run(() => modals.dismissAll());
      await app.until(() => pageState()).toEqual(app.untouched);
    });

    test("as the provider's shell, the kit frames a built-in", async (app) => {
      await app.run(() => {
        render({ shell: Shell });
        track('confirm', modals.confirm({ title: 'Delete it?', destructive: true }));
      });
      await app.stackIs('idle');
      await app.page.getByRole('alertdialog', { name: 'Delete it?' }).getByRole('button', { name: 'OK' }).click();
      expect(await app.result('confirm')).toMatchObject({ value: true, page: app.untouched });
    });

    if (kit === 'antd') return;
    test("the adapter also fits the kit's drawer or alert dialog", async (app) => {
      await app.show('A', { look: 'variant' });
      await app.escape();
      expect(await app.result('A')).toMatchObject({ reason: 'escape', page: app.untouched });
    });
  },
  { modes: ['bare'] },
);
