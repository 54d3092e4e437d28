import { expect } from 'vitest';

const POLL = { timeout: 30_000 };

function prepare({ hidesNavigation, connectsLate }) {
  Object.assign(window, { connectsLate, moves: 0 });
  // React Router would give this document the last one's scroll position, some time after the page shows.
  sessionStorage.clear();
  navigation.addEventListener('navigate', ({ navigationType }) => navigationType === 'traverse' && window.moves++);
  if (hidesNavigation) Object.defineProperty(window, 'navigation', { value: undefined });
}

const look = () => ({
  url: location.href.split('/').at(-1),
  shown: document.querySelector('h1')?.textContent === window.shown && window.shown,
  modals: [...document.querySelectorAll('h2')].map((heading) => heading.textContent),
});

/** A tab on page b, which was reached from page a: by a link, or with `loadsAnew` as a new document. */
export async function openTab({ visit, base }, { loadsAnew = false, ...conditions }) {
  const page = await visit('about:blank');
  await page.addInitScript(prepare, conditions);
  const devtools = await page.context().newCDPSession(page);
  let loads = 0;
  page.on('request', (request) => request.resourceType() === 'fetch' && loads++);

  /** Playwright's own `evaluate` counts as a click, after which a browser lets a page cancel Back. */
  async function read(work) {
    const expression = `(${work})()`;
    const { result } = await devtools.send('Runtime.evaluate', { expression, returnByValue: true });
    return result.value;
  }

  async function entries() {
    const { currentIndex, entries } = await devtools.send('Page.getNavigationHistory');
    const names = entries.map(({ url }) => url.split('/').at(-1));
    return { trail: names.slice(1, currentIndex + 1).join(' '), ahead: names.slice(currentIndex + 1).join(' ') };
  }

  /** Presses the browser's own button. */
  async function press(delta) {
    const { currentIndex, entries } = await devtools.send('Page.getNavigationHistory');
    await devtools.send('Page.navigateToHistoryEntry', { entryId: entries[currentIndex + delta].id });
  }

  const tab = {
    page,
    read,
    entries,
    press,
    back: () => press(-1),
    forward: () => press(1),
    loads: () => loads,
    run: (work) => page.evaluate(`void (${work})()`),
    click: (name) => page.getByText(name, { exact: true }).last().click(),
    draft: page.getByLabel('Draft'),
    until: (work) => expect.poll(() => read(work), POLL),
    /** Waits for a page and the modals above it. */
    shows: (url, ...modals) => tab.until(look).toEqual({ url, shown: url[0], modals }),
    /** Waits for a clear screen, with exactly these entries up to the current one. */
    async restsAt(trail) {
      await tab.shows(trail.split(' ').at(-1));
      await expect.poll(async () => (await entries()).trail, POLL).toBe(trail);
    },
  };

  await page.goto(`${base}/a`);
  await tab.shows('a');
  await (loadsAnew ? page.goto(`${base}/b`) : tab.click('To b'));
  await tab.restsAt('a b');
  return tab;
}
