import { expect } from 'vitest';
import { forKits } from '../rig';

// The shell and views are the samples of docs/adapters.md.
export default forKits(
  (test) => {
    test('a prompt in the kit validates, shows a failed submit, and keeps its text', async (app) => {
      await app.run(async () => {
        render(await manual());
        let saves = 0;
        const validate = (text) => text.length < 3 && 'Too short';
        const onSubmit = () => ++saves === 1 && Promise.reject(new Error());
        track('prompt', modals.prompt({ title: 'Project name', validate }, { onSubmit }));
      });
      await app.stackIs('idle');
      const helperText = () => document.querySelector('.MuiDialog-root .MuiFormHelperText-root')?.textContent;
      await app.page.keyboard.type('Ap\n');
      await app.until(helperText).toBe('Too short');
      await app.page.keyboard.type('ollo');
      await app.until(helperText).toBeUndefined();
      await app.page.keyboard.press('Enter');
      await app.until(helperText).toBe('Something went wrong.');
      await app.click('OK');
      expect(await app.result('prompt')).toMatchObject({ value: 'Apollo', page: app.untouched });
    });

    test("a destructive confirm in the kit starts on Cancel, in the provider's words", async (app) => {
      await app.run(async () => {
        render({ ...(await manual()), labels: { cancel: 'Abbrechen' } });
        track('confirm', modals.confirm({ title: 'Löschen?', destructive: true }));
      });
      await app.stackIs('idle');
      const dialog = app.page.getByRole('alertdialog', { name: 'Löschen?' });
      expect(await dialog.locator('.MuiButton-root:focus').textContent()).toBe('Abbrechen');
      await app.page.keyboard.press('Enter');
      expect(await app.result('confirm')).toMatchObject({ value: false, reason: 'cancel', page: app.untouched });
    });
  },
  { kits: ['mui'], modes: ['shell'] },
);
