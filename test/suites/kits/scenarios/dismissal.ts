import { expect } from 'vitest';
import { forKits } from '../rig';

export default forKits((test, kit) => {
  test('a guard hears each way of dismissal once, with its reason, and can refuse it', async (app) => {
    await app.run(() => {
      window.asked = [];
      show('A', { beforeDismiss: ({ reason }) => asked.push(reason) && window.allow === asked });
    });
    await app.shown('A');
    await app.escape();
    await app.clickBackdrop();
    // MUI has no close button of its own.
    const isMui = kit.startsWith('mui');
    if (!isMui) await app.page.getByRole('button', { name: 'Close' }).click();
    await app.until(() => asked).toEqual(isMui ? ['escape', 'backdrop'] : ['escape', 'backdrop', 'cancel']);
    await app.field('A').fill('still usable');
    await app.stackIs('idle');

    await app.run(() => Object.assign(window, { allow: asked }));
    await app.clickBackdrop();
    expect(await app.result('A')).toMatchObject({ value: null, reason: 'backdrop', page: app.untouched });
  });

  test('closeOnEscape, closeOnBackdrop and a pending submit each keep it open', async (app) => {
    await app.show('A', { closeOnEscape: false, closeOnBackdrop: false });
    await app.escape();
    await app.clickBackdrop();
    await app.click('Save A');
    expect((await app.result('A')).value).toBe('A');

    await app.run(() => {
      window.saves = [];
      show('B', { onSubmit: () => new Promise((resolve, reject) => saves.push({ resolve, reject })) });
    });
    await app.shown('B');
    await app.field('B').fill('typed');
    await app.click('Save B');
    await app.escape();
    await app.clickBackdrop();
    await app.stackIs('submitting');

    await app.run(() => saves[0].reject(new Error('Offline')));
    await app.page.getByText('Offline').waitFor();
    expect(await app.field('B').inputValue()).toBe('typed');
    await app.click('Save B');
    await app.run(() => saves[1].resolve());
    expect(await app.result('B')).toMatchObject({ value: 'B', page: app.untouched });
  });
});
