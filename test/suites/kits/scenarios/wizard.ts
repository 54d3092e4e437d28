import { expect } from 'vitest';
import { forKits } from '../rig';

function stepsOf(app) {
  const { page, until } = app;
  const atRest = () => stack().at(-1) === 'idle' && !stack().some((state) => /opening|closing/.test(state));
  return {
    /** Waits until a dialog has this name and focus, and stands still. */
    async isAt(name) {
      await page.getByRole('dialog', { name }).or(page.getByRole('alertdialog', { name })).waitFor();
      await until(atRest).toBe(true);
      await until(() => Boolean(document.activeElement.closest('[role$=dialog], .MuiDialog-container'))).toBe(true);
      await until(() => document.querySelector('.mm-steps')?.getAnimations({ subtree: true }).length ?? 0).toBe(0);
    },
    typesInto: (name) => until(() => document.activeElement.ariaLabel).toBe(`Field of ${name}`),
    saying: (text) => until(() => document.querySelector('.mm-step:not([hidden]) output').textContent).toBe(text),
    /** Clicks where the page's own button is, and tells whether that has heard it. */
    async reachesPage() {
      const { x, y } = await page.evaluate(() => {
        const opener = document.getElementById('opener');
        window.wasPressed = false;
        opener.onclick = () => Object.assign(window, { wasPressed: true });
        return opener.getBoundingClientRect();
      });
      await page.mouse.click(x + 5, y + 5);
      return page.evaluate(() => wasPressed);
    },
    /** A double click whose second half comes only when the next step lies under the pointer. */
    async doubleClickInto(button, isNextShown) {
      const { x, y, width, height } = await button.boundingBox();
      await page.mouse.click(x + width / 2, y + height / 2);
      await isNextShown();
      await page.mouse.down({ clickCount: 2 });
      await page.mouse.up({ clickCount: 2 });
    },
  };
}

const inShellOrBare = forKits((test) => {
  test('a flow keeps one dialog, whose name and focus follow the step, and a step is as it was left', async (app) => {
    const { isAt, typesInto } = stepsOf(app);
    await app.run(() => runSteps(['One', 'Two', 'Three']));
    await isAt('One');
    await app.run(() => Object.assign(window, { first: dialogs()[0] }));
    await app.field('One').fill('typed');
    await app.click('One counts 0');
    await app.click('Save One');
    await isAt('Two');
    await typesInto('Two');
    expect(await app.page.locator('[data-form]').count()).toBe(1);

    await app.page.getByRole('button', { name: 'One', exact: true }).click();
    await isAt('One');
    await typesInto('One');
    expect(await app.field('One').inputValue()).toBe('typed');
    await app.click('One counts 1');
    await app.click('Save One');
    await app.click('Save Two');
    await isAt('Three');
    expect(await app.page.evaluate(() => dialogs().map((dialog) => dialog === first))).toEqual([true]);
    await app.click('Save Three');
    expect(await app.result('flow')).toMatchObject({ value: { Three: 'Three' }, dialogs: 0, page: app.untouched });
  });
});

function inShell(test) {
  test("a flow's task keeps the step on screen and the page held, and its failure shows in that form", async (app) => {
    const { isAt, typesInto, saying, reachesPage } = stepsOf(app);
    await app.run(() => runSteps(['One', 'task', 'Two']));
    await isAt('One');
    await app.field('One').fill('typed');
    await app.click('Save One');
    await saying('Saving');
    await app.click('Save One');
    await app.escape();
    expect(await reachesPage()).toBe(false);
    await app.run(() => tasks[0].reject(new Error('Refused')));
    await saying('Refused');
    expect(await app.field('One').inputValue()).toBe('typed');

    await app.click('Save One');
    await saying('Saving');
    await app.run(() => tasks[1].resolve());
    await typesInto('Two');
    expect(await app.page.evaluate(() => tasks.length)).toBe(2);
    await app.escape();
    expect(await app.result('flow')).toMatchObject({ reason: 'escape', page: app.untouched });
  });

  test('a flow that starts with a task shows progress in the dialog, and then its step with focus', async (app) => {
    const { isAt, typesInto } = stepsOf(app);
    await app.run(() => runSteps(['task', 'One']));
    await app.page.getByRole('dialog', { name: 'Working…' }).getByRole('progressbar').waitFor();
    await app.stackIs('idle');
    await app.run(() => tasks[0].resolve());
    await isAt('One');
    await typesInto('One');
    await app.clickBackdrop();
    expect(await app.result('flow')).toMatchObject({ reason: 'backdrop', page: app.untouched });
  });

  test("a flow's guard asks above its dialog, once for each dismissal", async (app) => {
    const { isAt, typesInto } = stepsOf(app);
    await app.run(() => runSteps(['One', 'Two'], { beforeDismiss: ({ modals }) => modals.confirm('Discard?') }));
    await isAt('One');
    await app.click('Save One');
    await typesInto('Two');
    await app.escape();
    await isAt('Discard?');
    await app.escape();
    await app.until(() => dialogs().length).toBe(1);
    await typesInto('Two');
    await app.clickBackdrop();
    await isAt('Discard?');
    await app.click('OK');
    expect(await app.result('flow')).toMatchObject({ reason: 'backdrop', page: app.untouched });
  });

  test("a flow's dialog eases to the next step's height, and brings no sideways scrollbar", async (app) => {
    await app.run(() => runSteps(['One', 'Tall']));
    await stepsOf(app).isAt('One');
    const { heights, overflows } = await app.page.getByText('Save One').evaluate(async (button) => {
      const list = button.closest('.mm-steps');
      const before = list.offsetHeight;
      const changed = new Promise((resolve) => new MutationObserver(resolve).observe(list, { childList: true }));
      button.click();
      await changed;
      const scrolls = (box) => /auto|scroll/.test(getComputedStyle(box).overflowX) && box.scrollWidth > box.clientWidth;
      const overflows = [...document.body.querySelectorAll('*')].some(scrolls);
      const [easing] = list.getAnimations();
      const heights = [0, 0.5, 1].map((part) => {
        easing.currentTime = part * easing.effect.getTiming().duration;
        return list.offsetHeight - before;
      });
      return { heights, overflows };
    });
    expect(heights).toEqual([0, expect.toSatisfy((grown) => grown > 0 && grown < 120), 120]);
    expect(overflows).toBe(false);
    await app.escape();
    await app.result('flow');
  });

  for (const oneDialog of [true, false]) {
    test(`a double click on OK answers one of a flow's two confirms (one dialog: ${oneDialog})`, async (app) => {
      const { isAt, doubleClickInto } = stepsOf(app);
      await app.run((oneDialog) => runSteps(['Sure 1', 'Sure 2'], { oneDialog }), oneDialog);
      await isAt('Sure 1');
      await doubleClickInto(app.page.getByText('OK', { exact: true }), () => isAt('Sure 2'));
      await isAt('Sure 2');
      await app.escape();
      expect(await app.result('flow')).toMatchObject({ reason: 'escape', page: app.untouched });
    });
  }
}

export default [inShellOrBare, forKits(inShell, { modes: ['shell'] })];
