import { expect } from 'vitest';
import { forKits } from '../rig';

export default forKits(
  (test) => {
    const centreOf = async (locator) => {
      const { x, y, width, height } = await locator.boundingBox();
      return [x + width / 2, y + height / 2];
    };

    test('a key that opens a confirm and is held neither answers nor dismisses it', async (app) => {
      const { keyboard } = app.page;
      for (const key of ['Enter', 'Space', 'Escape']) {
        await app.run((key) => {
          const ask = () => track(key, modals.confirm('Delete?', { shell: Shell }));
          document.getElementById('opener').addEventListener('keydown', ask, { once: true });
        }, key);
        await keyboard.down(key);
        await app.stackIs('idle');
        await app.page.getByText('OK').focus();
        await keyboard.down(key);
        await keyboard.up(key);
        expect(await app.page.evaluate(() => stack()), key).toEqual(['idle']);
        await keyboard.press(key);
        expect(await app.result(key)).toMatchObject({ value: key !== 'Escape', page: app.untouched });
      }
    });

    test('the later clicks of a series reach neither the backdrop, the next step nor the page', async (app) => {
      const { mouse } = app.page;
      const clickAs = async (clickCount) => {
        await mouse.down({ clickCount });
        await mouse.up({ clickCount });
      };
      await app.run(() => document.getElementById('opener').addEventListener('click', () => runFlow(), { once: true }));
      await app.click('Open');
      await app.shown('One');
      for (const count of [2, 3]) await clickAs(count);
      expect(await app.page.evaluate(() => stack())).toEqual(['idle']);

      await app.click('Save One');
      await app.stackIs('idle');
      await app.shown('Two');
      await mouse.move(...(await centreOf(app.page.getByText('Save Two'))));
      for (const count of [2, 3]) await clickAs(count);
      expect(await app.page.evaluate(() => stack())).toEqual(['idle']);

      await clickAs(1);
      expect((await app.result('flow')).value).toBe('finished');
      await app.run(() => {
        window.heard = [];
        for (const type of ['pointerdown', 'click']) {
          document.querySelector('main').addEventListener(type, () => heard.push(type));
        }
      });
      for (const count of [2, 3, 1]) await clickAs(count);
      expect(await app.page.evaluate(() => heard)).toEqual(['pointerdown', 'click']);
    });

    test('with returnFocus: false, a dialog that opens on focus does not open again', async (app) => {
      await app.run(() => {
        const opener = document.getElementById('opener');
        opener.blur();
        opener.onfocus = () => show('A', { returnFocus: false });
        opener.focus();
      });
      await app.shown('A');
      await app.escape();
      expect((await app.result('A')).page).toEqual({ ...app.untouched, focus: 'BODY' });
      // React Aria returns focus a frame later.
      await app.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    });
  },
  { modes: ['shell'] },
);
