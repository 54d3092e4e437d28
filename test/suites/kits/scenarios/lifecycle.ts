import { expect } from 'vitest';
import { forKits } from '../rig';

export default forKits((test, kit) => {
  test('the entrance and exit play, and then the await returns to a page as it was', async (app) => {
    await app.run(() => {
      window.motion = watchMotion(show('A'));
    });
    await app.shown('A');
    expect(await app.page.getByRole('dialog', { name: 'A', exact: true }).count()).toBe(1);
    expect((await app.page.evaluate(() => pageState())).styles).not.toEqual(app.untouched.styles);

    await app.click('Save A');
    const { value, page, exitLasted } = await app.result('A');
    const motion = await app.page.evaluate(() => window.motion);
    expect(value).toBe('A');
    expect(page).toEqual(app.untouched);
    expect(motion.opening).toBeGreaterThan(0);
    expect(motion.closing).toBeGreaterThan(0);
    expect(exitLasted).toBeGreaterThan(motion.closing / 2);
  });

  if (kit === 'mui-5') {
    test('with no transition slot, onOpened still waits for the entrance', async (app) => {
      await app.run(() => {
        const onOpened = () => (window.opacity = getComputedStyle(dialogs()[0].parentElement).opacity);
        show('A', { onOpened });
      });
      await app.until(() => window.opacity).toBe('1');
      await app.click('Save A');
      await app.result('A');
    });
  }

  test('a dialog whose animation is switched off opens and closes', async (app) => {
    await app.show('A', { look: 'still' });
    await app.escape();
    expect((await app.result('A')).page).toEqual(app.untouched);
  });

  test('a modal that is dismissed at any point before its entrance ends still settles', async (app) => {
    for (const [pause, times] of [
      ['microtask', 0],
      ['microtask', 3],
      ['task', 1],
      ['frame', 1],
      ['frame', 2],
      ['frame', 4],
    ]) {
      const name = `after ${times} of ${pause}`;
      await app.run(
        async ([name, pause, times]) => {
          const wait = { microtask: queueMicrotask, task: setTimeout, frame: requestAnimationFrame }[pause];
          const handle = show(name);
          for (let turn = 0; turn < times; turn++) await new Promise((resolve) => wait(resolve));
          handle.dismiss();
        },
        [name, pause, times],
      );
      expect(await app.result(name), name).toMatchObject({ reason: 'api', page: app.untouched });
    }
  });

  test('content that suspends is waited for, and can be dismissed meanwhile', async (app) => {
    await app.run(() => show('A', { props: { gate: new Promise((resolve) => Object.assign(window, { resolve })) } }));
    await app.page.getByText('Working…').waitFor();
    await app.run(() => resolve());
    await app.shown('A');
    await app.escape();
    expect((await app.result('A')).page).toEqual(app.untouched);

    await app.run(() => show('B', { props: { gate: new Promise(() => {}) } }));
    await app.page.getByText('Working…').waitFor();
    await app.run(() => handles.B.dismiss());
    expect((await app.result('B')).page).toEqual(app.untouched);
  });

  test('content that throws while open rejects, and gives the page back', async (app) => {
    await app.show('A');
    await app.run(() => handles.A.update({ broken: true }));
    expect(await app.result('A')).toMatchObject({ value: 'broken content', dialogs: 0 });
    await app.until(() => pageState()).toEqual(app.untouched);
    // React logs what a boundary catches.
    expect(app.problems.splice(0)).toEqual([expect.stringContaining('broken content')]);
  });
});
