import { expect } from 'vitest';
import { forKits } from '../rig';

export default forKits((test) => {
  test('a click inside the top dialog closes nothing, and Escape or the backdrop only the top', async (app) => {
    await app.show('A');
    await app.field('A').fill('typed');
    await app.page.locator('#save-A').focus();
    for (const [name, reason, dismiss] of [
      ['B', 'escape', app.escape],
      ['C', 'backdrop', app.clickBackdrop],
    ]) {
      await app.show(name);
      await app.click(`Text of ${name}`);
      await app.field(name).click();
      await app.stackIs('idle', 'idle');
      await dismiss();
      expect(await app.result(name)).toMatchObject({ reason, dialogs: 1, page: { focus: 'save-A' } });
      await app.stackIs('idle');
    }
    expect(await app.field('A').inputValue()).toBe('typed');
    await app.escape();
    expect(await app.result('A')).toMatchObject({ reason: 'escape', page: app.untouched });
  });

  test('above another dialog, focus starts where it does above the page', async (app) => {
    async function firstFocus(name) {
      await app.run((name) => track(name, modals.confirm('Go on?', { shell: Shell })), name);
      await app.until(() => stack().at(-1) === 'idle' && document.querySelector('.mm-actions') !== null).toBe(true);
      await app.until(() => stack().every((state) => state === 'idle')).toBe(true);
      const focus = await app.page.evaluate(() => document.activeElement.textContent);
      await app.escape();
      await app.result(name);
      return focus;
    }
    const alone = await firstFocus('alone');
    await app.show('A');
    expect(await firstFocus('above')).toBe(alone);
    await app.escape();
    await app.result('A');
  });

  test('two that open in the same tick stack in order, and focus steps down through them', async (app) => {
    await app.run(() => [show('A'), show('B')]);
    await app.shown('B');
    await app.click('Save B');
    await app.result('B');
    await app.shown('A');
    await app.escape();
    expect((await app.result('A')).page).toEqual(app.untouched);
  });

  test('a double click that closes the top dialog leaves the one beneath', async (app) => {
    await app.show('A');
    await app.show('B');
    await app.page.getByText('Save B').dblclick();
    await app.result('B');
    await app.run(() => handles.A.dismiss());
    expect(await app.result('A')).toMatchObject({ value: null, reason: 'api' });
  });

  test('when the lower of two is dismissed, the top keeps focus and the lock, then returns both', async (app) => {
    await app.show('A');
    await app.show('B');
    await app.field('B').click();
    await app.run(() => handles.A.dismiss());
    const { dialogs, page } = await app.result('A');
    expect(dialogs).toBe(1);
    expect(page.styles).not.toEqual(app.untouched.styles);
    await app.page.keyboard.type('typed');
    expect(await app.field('B').inputValue()).toBe('typed');
    await app.escape();
    expect((await app.result('B')).page).toEqual(app.untouched);
  });

  test("a flow's next step opens while the last one leaves, and focus returns to the first opener", async (app) => {
    await app.run(() => {
      runFlow();
      window.overlapped = false;
      modals.actor.subscribe(() => {
        overlapped ||= stack().join() === 'closing,opening';
      });
    });
    await app.shown('One');
    await app.click('Save One');
    await app.stackIs('idle');
    await app.shown('Two');
    expect(await app.page.evaluate(() => overlapped)).toBe(true);
    expect(await app.page.getByRole('dialog', { name: 'Two' }).count()).toBe(1);
    await app.click('Save Two');
    expect(await app.result('flow')).toMatchObject({ value: 'finished', page: app.untouched });
  });
});
