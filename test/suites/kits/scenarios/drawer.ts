import { expect } from 'vitest';
import { forKits } from '../rig';

export default forKits(
  (test) => {
    for (const [look, what] of [
      [undefined, 'a drawer'],
      ['variant', 'a drawer with snap points'],
    ]) {
      test(`a swipe dismisses ${what}, which springs back when that is refused`, async (app) => {
        const { page } = app;
        await app.run((look) => {
          window.asked = [];
          show('A', { look, beforeDismiss: ({ reason }) => asked.push(reason) > 1 });
        }, look);
        await app.shown('A');
        const looks = () => ({
          top: Math.round(dialogs()[0].getBoundingClientRect().top),
          dim: getComputedStyle(document.querySelector('[data-vaul-overlay]')).opacity,
          page: pageState().styles,
        });
        async function swipe() {
          // vaul takes no drag for half a second after it has opened.
          await page.waitForTimeout(600);
          await app.until(() => document.getAnimations().length).toBe(0);
          const rest = await page.evaluate(looks);
          // Only a flick closes it from a snap point. Its clock stands still, so that a loaded machine slows none.
          const RealDate = await page.evaluateHandle(() => {
            const [Real, now] = [Date, Date.now()];
            window.Date = new Proxy(Real, { construct: () => new Real(now) });
            return Real;
          });
          await page.mouse.move(300, rest.top + 8);
          await page.mouse.down();
          await page.mouse.move(300, 699, { steps: 8 });
          await page.mouse.up();
          await RealDate.evaluate((Real) => void Object.assign(window, { Date: Real }));
          return rest;
        }
        const rest = await swipe();
        await app.until(() => asked).toEqual(['swipe']);
        await app.until(looks).toEqual(rest);
        await swipe();
        expect(await app.result('A')).toMatchObject({ reason: 'swipe', page: app.untouched });
      });
    }

    test("the manual's shell for shadcn/ui is a drawer on a phone, and keeps its text as the screen turns", async (app) => {
      const phone = { width: 600, height: 700 };
      for (const [size, turned, drawers] of [
        [phone, app.page.viewportSize(), 1],
        [app.page.viewportSize(), phone, 0],
      ]) {
        const name = `at ${size.width}`;
        await app.page.setViewportSize(size);
        await app.run(async (name) => track(name, modals.prompt('Name', { shell: await shadcnShell() })), name);
        await app.stackIs('idle');
        await app.page.keyboard.type('Ada');
        await app.page.setViewportSize(turned);
        expect(await app.page.locator('[data-vaul-drawer]').count()).toBe(drawers);
        await app.page.keyboard.press('Enter');
        await app.page.setViewportSize(size);
        expect(await app.result(name)).toMatchObject({ value: 'Ada', page: { focus: 'opener' } });
      }
    });
  },
  { kits: ['vaul'], modes: ['shell'] },
);
