// What `dismissOnBack` has to do under any router. The suite `next` runs this too, with its own build of Next.
import { describe, expect, test } from 'vitest';
import { openTab } from './tab';

export const CONDITIONS = [
  ['with the Navigation API', {}],
  ['on the first page of a document', { loadsAnew: true }],
  ['without the Navigation API', { hidesNavigation: true }],
];

const LEAVE = 'Leave without saving?';

/** `site` gives `visit` and the `base` URL of pages a, b and c. */
export function conformance(site, { hasBlocker }) {
  describe.each(CONDITIONS)('%s', (_, conditions) => {
    const start = () => openTab(site(), conditions);
    const needsSpare = conditions.loadsAnew || conditions.hidesNavigation;
    back(start, needsSpare);
    navigation(start);
    // A move to another document is the business of `beforeunload`.
    if (hasBlocker && !conditions.loadsAnew) blocker(start, needsSpare);
  });
}

function back(start, needsSpare) {
  test('Back closes one modal at a time, with no loader run, scroll or lost text, and then leaves', async () => {
    const tab = await start();
    await tab.page.evaluate(() => {
      document.querySelector('main').dataset.isKept = 'yes';
      scrollTo(0, 900);
    });
    const loads = tab.loads();
    await tab.run(() => {
      window.reasons = [];
      for (const title of ['One', 'Two', 'Three'])
        modals.confirm(title).outcome.then(({ reason }) => reasons.push(reason));
    });
    for (const titles of [['One', 'Two', 'Three'], ['One', 'Two'], ['One']]) {
      await tab.shows('b', ...titles);
      await tab.until(() => scrollY).toBe(900);
      await tab.back();
    }
    await tab.restsAt('a b');
    await tab
      .until(() => [scrollY, document.querySelector('main').dataset.isKept, ...reasons])
      .toEqual([900, 'yes', 'back', 'back', 'back']);
    expect(tab.loads()).toBe(loads);
    await tab.back();
    await tab.restsAt('a');
  });

  test('history does not grow with each modal', async () => {
    const tab = await start();
    await tab.page.evaluate(async () => {
      for (let count = 0; count < 5; count++) await modals.alert('Brief', { timeout: 1, shell: null });
    });
    expect(await tab.entries()).toEqual({ trail: 'a b', ahead: needsSpare ? 'b' : '' });
    await tab.click('To c');
    await tab.restsAt('a b c');
    expect((await tab.entries()).ahead).toBe('');
  });

  test('a page that scrolled beneath a modal stays there', async () => {
    const tab = await start();
    await tab.run(async () => {
      await modals.confirm('Show it?', { onSubmit: () => scrollTo(0, 1200) });
      window.scrolled = scrollY;
    });
    await tab.click('OK');
    await tab.until(() => [window.scrolled, scrollY]).toEqual([1200, 1200]);
  });

  test('Back during a submit does nothing', async () => {
    const tab = await start();
    await tab.run(() => modals.confirm('Save?', { onSubmit: () => new Promise((end) => (window.finish = end)) }));
    await tab.click('OK');
    await tab.back();
    await tab.until(() => moves > 0).toBe(true);
    await tab.shows('b', 'Save?');
    await tab.run(() => finish());
    await tab.restsAt('a b');
  });

  test("Playwright's own goBack() closes a modal, and returns", async () => {
    const tab = await start();
    await tab.run(() => modals.confirm('One'));
    await tab.shows('b', 'One');
    await tab.page.goBack();
    await tab.restsAt('a b');
  });

  if (needsSpare) return;

  test('the pages ahead are kept, and Forward waits until the modal has closed', async () => {
    const tab = await start();
    await tab.click('To c');
    await tab.restsAt('a b c');
    await tab.back();
    await tab.restsAt('a b');
    await tab.run(() => modals.confirm('One'));
    await tab.shows('b', 'One');
    await tab.forward();
    await tab.until(() => moves).toBe(2);
    await tab.click('OK');
    await tab.restsAt('a b');
    await tab.forward();
    await tab.restsAt('a b c');
  });
}

function navigation(start) {
  test('a link that closes its modal leaves no entry between the pages', async () => {
    const tab = await start();
    await tab.run(() => modals.open(Links));
    await tab.click('Close and go');
    await tab.restsAt('a b c');
    await tab.back();
    await tab.restsAt('a b');
    await tab.forward();
    await tab.restsAt('a b c');
  });

  test('Back closes a modal that has outlived a link', async () => {
    const tab = await start();
    await tab.run(() => modals.open(Links));
    await tab.click('Stay open');
    await tab.shows('c', 'Links');
    // A spare entry, where one is needed, comes a task after the router's.
    await tab.page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    await tab.back();
    await tab.restsAt('a b c');
  });

  test.each([
    ['an awaited push from onSubmit', () => modals.confirm('Go?', { onSubmit: () => router.push('c') }), 'a b c'],
    [
      'a push from onSubmit that lands as the modal goes',
      () => modals.confirm('Go?', { onSubmit: () => void router.push('c'), shell: null }),
      'a b c',
    ],
    ['a replace from onSubmit', () => modals.confirm('Go?', { onSubmit: () => router.replace('c') }), 'a c'],
    ['a refresh from onSubmit', () => modals.confirm('Go?', { onSubmit: () => router.refresh() }), 'a b'],
    ["the router's back from onSubmit", () => modals.confirm('Go?', { onSubmit: () => router.back() }), 'a'],
    ['history.back() from onSubmit', () => modals.confirm('Go?', { onSubmit: () => history.back() }), 'a'],
    [
      'a page load from onSubmit',
      () => modals.confirm('Go?', { onSubmit: () => location.assign('c'), shell: null }),
      /^a (b )+c$/,
    ],
    ['a back from a task', () => modals.run(flowWith(() => router.back())), 'a'],
    [
      "a back from a task in a flow's one dialog",
      () =>
        modals.run(
          flowWith(() => {
            router.back();
            return new Promise((end) => setTimeout(end, 50));
          }),
          { layout: true },
        ),
      'a',
    ],
    ['a push after the await', () => modals.confirm('Go?').then(() => router.push('c')), 'a b c'],
    ['a replace after the await', () => modals.confirm('Go?').then(() => router.replace('c')), 'a c'],
    ['a back after the await', () => modals.confirm('Go?').then(() => router.back()), 'a'],
    ['a back as the modal starts to leave', () => modals.confirm('Go?').outcome.then(() => router.back()), 'a'],
  ])('%s arrives, and history is as without a modal', async (_, ask, trail) => {
    const tab = await start();
    await tab.run(ask);
    await tab.click('OK');
    if (typeof trail === 'string') return tab.restsAt(trail);
    // Only a router's navigation can take the spare entry's place. This one is stepped over.
    await tab.shows('c');
    expect((await tab.entries()).trail).toMatch(trail);
    await tab.back();
    await tab.restsAt('a b');
  });

  test('a replace or a refresh beneath an open modal is kept, and Back still closes it', async () => {
    const tab = await start();
    await tab.run(() => modals.confirm('One'));
    await tab.run(() => router.replace('b?tab=2'));
    await tab.shows('b?tab=2', 'One');
    // A stream that the page stops reading is reported as failed.
    const loaded = Promise.any(['requestfinished', 'requestfailed'].map((end) => tab.page.waitForEvent(end)));
    await tab.run(() => router.refresh());
    expect((await (await loaded).response()).status()).toBe(200);
    await tab.back();
    await tab.restsAt('a b?tab=2');
    await tab.back();
    await tab.restsAt('a');
  });

  test("the router's back, from a modal that waits for the user, closes that modal", async () => {
    const tab = await start();
    await tab.run(() => modals.confirm('One'));
    await tab.shows('b', 'One');
    await tab.run(() => router.back());
    await tab.restsAt('a b');
  });
}

function blocker(start, needsSpare) {
  /** Tries to leave a dirty page twice: Cancel keeps it as it was, and OK goes. */
  async function cancelThenLeave(tab, leave, from, to) {
    await tab.draft.fill('Unsaved');
    await leave();
    await tab.click('Cancel');
    await tab.restsAt(from);
    expect(await tab.draft.inputValue()).toBe('Unsaved');
    await leave();
    await tab.click('OK');
    await tab.restsAt(to);
  }

  test('Back asks the blocker: Cancel stays, OK leaves, and no entry is lost', async () => {
    const tab = await start();
    await tab.click('To c');
    await tab.restsAt('a b c');
    await cancelThenLeave(tab, tab.back, 'a b c', 'a b');
    await cancelThenLeave(tab, tab.back, 'a b', 'a');
    expect((await tab.entries()).ahead).toBe('b c');
    await cancelThenLeave(tab, tab.forward, 'a', 'a b');
    expect((await tab.entries()).ahead).toBe('c');
  });

  test('a link asks the blocker', async () => {
    const tab = await start();
    await cancelThenLeave(tab, () => tab.click('To c'), 'a b', 'a b c');
  });

  test('Back closes a modal above a dirty page without asking the blocker, and the next Back asks', async () => {
    const tab = await start();
    await tab.draft.fill('Unsaved');
    await tab.run(() => modals.confirm('One'));
    await tab.shows('b', 'One');
    await tab.back();
    await tab.restsAt('a b');
    await cancelThenLeave(tab, tab.back, 'a b', 'a');
  });

  test('a back from onSubmit asks the blocker', async () => {
    const tab = await start();
    async function submit() {
      await tab.run(() => modals.confirm({ title: 'Go?', confirmLabel: 'Go' }, { onSubmit: () => router.back() }));
      await tab.click('Go');
      await tab.until(() => [...document.querySelectorAll('h2')].map((title) => title.textContent)).toEqual([LEAVE]);
    }
    await cancelThenLeave(tab, submit, 'a b', 'a');
  });

  if (needsSpare) return;

  test("Back on the blocker's own question is Cancel", async () => {
    const tab = await start();
    await tab.click('To c');
    await tab.restsAt('a b c');
    await tab.draft.fill('Unsaved');
    await tab.back();
    await tab.until(() => document.querySelector('[role=alertdialog]')?.getAnimations().length).toBe(0);
    await tab.back();
    await tab.restsAt('a b c');
    expect(await tab.draft.inputValue()).toBe('Unsaved');
  });
}
