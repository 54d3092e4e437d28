import { describe, expect, test } from 'vitest';
import { inChromium } from '../../rig/chromium';
import { inboxOf, popupOf, serveReceiver } from './pages/rig';

const receiver = serveReceiver();
const { visit } = inChromium(new URL('./pages/app.tsx', import.meta.url), { production: true });

const openApp = (url = receiver.url) => visit(`/?inspector=${encodeURIComponent(url)}`);

async function connect(page, options = {}) {
  const popup = await popupOf(page, () => page.evaluate((given) => inspect(given), options));
  return { page, popup, inbox: inboxOf(popup) };
}

const inspected = async (options) => connect(await openApp(), options);

async function addToken(page, token) {
  const result = page.evaluate(() => modals.run(addToken));
  await page.getByRole('button', { name: 'OK' }).click();
  await page.getByRole('textbox').fill(token);
  await page.getByRole('textbox').press('Enter');
  return result;
}

/** Opens and closes a modal, and waits until the inspector has heard of it, and so of all that came before. */
async function roundTrip(page, inbox) {
  await page.evaluate(() => modals.choose('Last').dismiss());
  await inbox.untilDone('choose');
}

describe('what the inspector is shown', () => {
  test('the root, a flow, its steps and their modals form a tree, and states arrive in order', async () => {
    const { page, inbox } = await inspected();
    await addToken(page, 'abc');
    await inbox.untilDone('prompt');
    expect((await inbox.tree()).toSorted()).toEqual([
      'modals',
      'modals/addToken',
      'modals/addToken/addToken.agreeing',
      'modals/addToken/addToken.typing',
      'modals/confirm',
      'modals/prompt',
      'modals/prompt/prompt',
    ]);
    await inbox.untilDone('addToken');
    expect(await inbox.statesOf('addToken')).toEqual(['agreeing', 'typing', 'done']);
  });

  test('definitions are whole, with words for combined guards even in a minified build', async () => {
    const { page, inbox } = await inspected();
    await page.evaluate(() => void modals.run(addToken));
    await expect.poll(inbox.tree).toContain('modals/confirm');
    const { open } = (await inbox.definitionOf('confirm')).states;
    expect(open.states.checking.invoke.onDone[0].guard.type).toBe('isAllowed');
    expect(open.on.dismiss[1].guard.type).toBe('needsTop and isCovered');
    expect((await inbox.definitionOf('addToken')).states.agreeing.invoke).toEqual({
      src: 'confirm',
      input: { title: '[React element]' },
      onDone: 'typing',
    });
  });

  test('modals in a crowd keep their names', async () => {
    const { page, inbox } = await inspected();
    await page.evaluate(() => {
      for (let n = 0; n < 20; n++) modals.alert('One of many', { queue: true });
    });
    await expect.poll(inbox.tree).toHaveLength(21);
    expect((await inbox.tree()).filter((path) => !/^modals\/alert( \d+)?$/.test(path))).toEqual(['modals']);
  });

  test('`redact` masks a name at any depth, and its text in the events that carried it there', async () => {
    const { page, inbox } = await inspected({ redact: ['token', 'apiKey'] });
    expect(await addToken(page, 'tok-12345')).toBe('tok-12345');
    await roundTrip(page, inbox);
    expect((await inbox.snapshotsOf('addToken')).at(-1).context).toEqual({
      account: { apiKey: '••••••', owner: 'Ada' },
      token: '••••••',
    });
    expect(await inbox.text()).not.toMatch(/tok-12345|preset-key/);
  });

  test('`redact` may be a test of each property, and other options reach createBrowserInspector', async () => {
    const page = await openApp();
    const open = () =>
      inspect({ redact: (_, value) => /^tok-/.test(value), filter: ({ type }) => type !== '@xstate.event' });
    const inbox = inboxOf(await popupOf(page, () => page.evaluate(open)));
    await addToken(page, 'tok-12345');
    await roundTrip(page, inbox);
    expect(await inbox.text()).toContain('preset-key');
    expect(await inbox.text()).not.toMatch(/tok-12345|@xstate\.event/);
  });
});

describe.each([
  ['inspectModals', inspected],
  [
    'createModals({ inspect })',
    async () => {
      const page = await visit('/?inspector=about:blank');
      const popup = await popupOf(page, () =>
        page.goto(new URL(`?observer&inspector=${receiver.url}`, page.url()).href),
      );
      return { page, inbox: inboxOf(popup) };
    },
  ],
])('through %s', (_, start) => {
  test('JSX, DOM nodes, events, BigInts and cycles neither hide an actor nor flood the messages', async () => {
    const { page, inbox } = await start();
    await page.evaluate(() => {
      modals.run(holder, { input: awkwardValue() });
      modals.open(Object.assign(Answerer, { displayName: 'Answerer' }), { value: awkwardValue() });
    });
    await page.getByRole('button', { name: 'Answer' }).click();
    await inbox.untilDone('Answerer');
    const named = { jsx: '[React element]', node: '[HTMLBodyElement]', big: '10n', loop: { self: '[circular]' } };
    expect(await inbox.tree()).toEqual(['modals', 'modals/holder', 'modals/Answerer']);
    expect((await inbox.snapshotsOf('holder')).at(-1).context).toEqual(named);
    expect((await inbox.snapshotsOf('Answerer')).at(-1).output.value).toMatchObject(named);
    const sizes = (await inbox.messages()).map((message) => JSON.stringify(message).length);
    expect(Math.max(...sizes)).toBeLessThan(10_000);
  });

  test('a password reaches its caller, and never the inspector', async () => {
    const { page, inbox } = await start();
    const result = page.evaluate(() => modals.prompt({ title: 'Password', type: 'password', validate() {} }));
    await page.locator('input').fill('correct horse');
    await page.locator('input').press('Enter');
    expect(await result).toBe('correct horse');
    await roundTrip(page, inbox);
    expect(await inbox.text()).toContain('{"type":"answer","value":"••••••"}');
    expect(await inbox.text()).not.toContain('horse');
  });
});

describe('the connection', () => {
  test('attaching late introduces what already lives, as it stands, and follows it from there', async () => {
    const page = await openApp();
    await page.evaluate(() => void modals.run(addToken));
    await page.getByRole('button', { name: 'OK' }).click();
    await page.getByRole('textbox').fill('abc');
    await page.getByText('Add a token?').waitFor({ state: 'detached' });
    const { inbox } = await connect(page);
    await expect
      .poll(inbox.tree)
      .toEqual([
        'modals',
        'modals/addToken',
        'modals/addToken/addToken.typing',
        'modals/prompt',
        'modals/prompt/prompt',
      ]);
    await page.getByRole('textbox').press('Enter');
    await expect.poll(() => inbox.statesOf('addToken')).toEqual(['typing', 'done']);
  });

  test('a page that is slow to listen, or reloaded, still gets the definition of all that lives', async () => {
    const { page, popup, inbox } = await connect(await openApp(`${receiver.url}/?held`));
    await page.evaluate(async () => {
      modals.run(holder, { input: {} });
      modals.alert('Early').dismiss();
      for (let n = 0; n < 60; n++) modals.confirm('Filler').dismiss();
      // Idle callbacks run in order, so all of the above has now been sent.
      await new Promise((resolve) => requestIdleCallback(resolve));
    });
    for (const _ of ['slow', 'reloaded']) {
      await popup.evaluate(() => listen());
      await inbox.untilDone('confirm');
      expect((await inbox.tree()).slice(0, 2)).toEqual(['modals', 'modals/holder']);
      expect(await inbox.tree()).not.toContain('modals/alert');
      expect((await inbox.messages()).length).toBeLessThan(210);
      await popup.reload();
    }
  });

  test('an iframe that shakes hands before its load event misses nothing', async () => {
    const page = await openApp(`${receiver.url}/?loading`);
    await page.route('**/endless.png', () => {});
    await page.evaluate(() => {
      inspect({ iframe: document.body.appendChild(document.createElement('iframe')) });
      modals.alert('Hello').dismiss();
    });
    await expect.poll(() => page.frames()[1]?.url()).toBe(`${receiver.url}/?loading`);
    await page.frames()[1].waitForFunction(() => window.received);
    await inboxOf(page.frames()[1]).untilDone('alert');
    expect(await page.frames()[1].evaluate(() => document.readyState)).toBe('interactive');
  });

  test('once disconnected it sends nothing, even to a page that shakes hands anew', async () => {
    const { page, inbox } = await inspected();
    await roundTrip(page, inbox);
    await page.evaluate(() => {
      disconnect();
      modals.alert('Unseen').dismiss();
    });
    // The window is reused, so both connections would hear its handshake.
    await page.evaluate(() => inspect());
    await expect.poll(() => inbox.tree().catch(() => 'loading')).toEqual(['modals']);
    await roundTrip(page, inbox);
    expect(await inbox.tree()).toEqual(['modals', 'modals/choose']);
  });

  test('a blocked pop-up is reported with the remedy', async () => {
    const page = await openApp();
    await page.evaluate(() => {
      window.open = () => null;
      inspect();
    });
    await expect.poll(() => page.evaluate(() => errors.join())).toContain('Allow pop-ups, connect on a click');
  });

  test('a `redact` that throws sends nothing of what it was asked about, and harms no modal', async () => {
    const page = await openApp();
    const open = () =>
      inspect({
        redact(_, value) {
          if (value === 'tok-12345') throw new Error('Broken');
        },
      });
    const inbox = inboxOf(await popupOf(page, () => page.evaluate(open)));
    expect(await addToken(page, 'tok-12345')).toBe('tok-12345');
    await roundTrip(page, inbox);
    expect(await inbox.text()).not.toContain('tok-12345');
    expect(await page.evaluate(() => errors)).toEqual(['Broken']);
  });
});
