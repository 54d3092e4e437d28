import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { serve } from '../../rig/serve';
import { engines } from './drivers';

const FREE_PAGE = { dialogs: [], locked: false, inert: false, focus: 'Open' };
const BACKDROP = [20, 300];

let site;
beforeAll(async () => {
  // The stage lives outside this folder, and must take its packages from here.
  const resolve = { dedupe: ['modal-machine', 'react', 'react-dom', 'xstate'] };
  site = await serve(new URL('./page.ts', import.meta.url), { fromSource: false, vite: { resolve } });
});
afterAll(() => site?.close());

describe.each(Object.keys(engines))('in %s', (engine) => {
  let browser;
  beforeAll(async () => {
    browser = await engines[engine]();
  });
  afterAll(() => browser?.close());

  const run = (work, argument) => browser.evaluate(`(${work})(${JSON.stringify(argument)})`);
  const eventually = (work, argument) => expect.poll(() => run(work, argument));
  const expectState = (state) => eventually(() => pageState()).toMatchObject(state);
  const expectEnd = (result) => eventually(() => window.ended).toEqual({ ...FREE_PAGE, result });
  const settled = () => eventually(() => document.querySelectorAll('.mm-panel:not([data-state=open])').length).toBe(0);
  const frames = () => run(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  const middleOf = (text) =>
    run((text) => {
      const node = [...document.querySelectorAll('button, h2, p')].findLast((node) =>
        node.textContent.startsWith(text),
      );
      const { x, y, width, height } = node.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    }, text);
  const click = async (text) => browser.drag(await middleOf(text));
  const type = async (text) => {
    for (const letter of text) await browser.press(letter);
  };

  async function open(action) {
    await browser.evaluate(`void (window.action = ${action})`);
    await click('Open');
    await expectState({ inert: true });
    await settled();
  }

  beforeEach(async () => {
    await browser.goto(site.url);
    await eventually(() => document.querySelector('#opener') !== null).toBe(true);
  });
  afterEach(async () => expect(await run(() => problems)).toEqual([]));

  test('a prompt takes typing, shows its message, and submits on Enter', async () => {
    await open(() =>
      modals.prompt({ title: 'Name', defaultValue: 'old', validate: (text) => !text[2] && 'Too short' }),
    );
    await type('al');
    await browser.press('Enter');
    await eventually(() => document.querySelector('[role=alert]')?.textContent).toBe('Too short');
    await type('ma');
    await browser.press('Enter');
    await expectEnd('alma');
  });

  test('Enter on a destructive confirm cancels', async () => {
    await open(() => modals.confirm({ title: 'Delete?', destructive: true }));
    await browser.press('Enter');
    await expectEnd(false);
  });

  test('Enter whose keydown opens a confirm does not answer it', async () => {
    await run(() => {
      other.onkeydown = () => void modals.confirm('Publish?');
      other.focus();
    });
    await browser.press('Enter');
    await settled();
    await expectState({ dialogs: ['Publish?'], focus: 'OK' });
  });

  test("an email prompt turns down other text, with the browser's message", async () => {
    await open(() => modals.prompt({ title: 'Email', type: 'email' }));
    await type('ada');
    await browser.press('Enter');
    const message = await run(() => document.querySelector('input').validationMessage);
    await eventually(() => document.querySelector('[role=alert]')?.textContent).toBe(message);
  });

  test('the second half of a double click does not answer the next confirm', async () => {
    await open(async () => {
      const options = { settings: { animation: 'none' } };
      return [await modals.confirm('First', options), await modals.confirm('Second', options)];
    });
    await browser.doubleClick(await middleOf('OK'));
    await expectState({ dialogs: ['Second'] });
    await browser.press('Escape');
    await expectEnd([true, false]);
  });

  test('an Escape that cancels a drag does no more, though nothing prevents its default', async () => {
    await open(() => modals.open(Markup, { html: '<h2>Board</h2><p id="card">Card</p>' }));
    await run(() => {
      card.onpointerdown = () => card.toggleAttribute('data-dragging', true);
      document.addEventListener('keydown', () => card.removeAttribute('data-dragging'));
    });
    const [x, y] = await middleOf('Card');
    await browser.drag([x, y], [x + 20, y], () => browser.press('Escape'));
    await frames();
    expect(await run(() => [card.dataset.dragging, card.closest('.mm-panel').dataset.state].join())).toBe(',open');
    await browser.press('Escape');
    await expectEnd(null);
  });

  test('an opener that is disabled until the await returns gets focus back', async () => {
    await open(async () => {
      const opener = document.getElementById('opener');
      opener.disabled = true;
      await modals.alert('Saved');
      opener.disabled = false;
    });
    await browser.press('Enter');
    await expectState(FREE_PAGE);
  });

  test('Tab shows every field of a long form, between a header and a footer that stay', async () => {
    await open(() => modals.open(LongForm));
    for (const keys of [['Tab'], ['Shift', 'Tab']]) {
      for (let stop = 0; stop < 23; stop++) {
        await browser.press(...keys);
        const seen = () => [...document.querySelectorAll('.mm-title, input:focus, .mm-actions')].map(isSeen);
        await eventually(seen).toEqual([true, true, true]);
      }
    }
  });

  test('Tab wraps both ways', async () => {
    await open(() => modals.open(Form));
    for (const focus of ['Remove me', 'Ask', 'Save', 'name']) {
      await browser.press('Tab');
      await expectState({ focus });
    }
    await browser.press('Shift', 'Tab');
    await expectState({ focus: 'Save' });
  });

  test('focus survives the removal of the focused control', async () => {
    await open(() => modals.open(Form));
    await click('Remove me');
    await expectState({ focus: 'dialog' });
    await browser.press('Tab');
    await expectState({ focus: 'name' });
  });

  test('Escape takes a stack down one at a time, along the chain of openers, and the form keeps its text', async () => {
    await open(() => modals.open(Form));
    await type('ada');
    await click('Ask');
    await expectState({ dialogs: ['Edit profile', 'Are you sure?'], focus: 'OK' });
    await browser.press('Escape');
    await expectState({ dialogs: ['Edit profile'], focus: 'Ask', locked: true, inert: true });
    expect(await run(() => document.querySelector('input').value)).toBe('ada');
    await browser.press('Escape');
    await expectEnd(null);
  });

  test('when the lower modal leaves first, focus returns to its opener', async () => {
    await open(() => (window.form = modals.open(Form)));
    await click('Ask');
    await expectState({ focus: 'OK' });
    await run(() => form.dismiss());
    await expectState({ dialogs: ['Are you sure?'], locked: true });
    await browser.press('Enter');
    await expectState(FREE_PAGE);
  });

  test('a selection that ends on the backdrop is no dismissal, and a click on it never reaches the page', async () => {
    await open(() => modals.open(Form));
    await browser.drag(await middleOf('Others see'), BACKDROP);
    await frames();
    expect(await run(() => document.querySelector('.mm-panel').dataset.state)).toBe('open');
    await click('Open');
    await expectEnd(null);
  });

  test('a flow holds the page through its task, and returns focus at its end', async () => {
    await open(() => modals.run(threeSteps(gate())));
    await browser.press('Enter');
    await expectState({ dialogs: ['Second'], focus: 'input' });
    await browser.press('Enter');
    await expectState({ dialogs: [], focus: 'status', locked: true, inert: true });
    await run(() => lastGate.resolve());
    await expectState({ dialogs: ['Last'], focus: 'OK' });
    await browser.press('Enter');
    await expectEnd('finished');
  });

  test('a modal works above a native modal dialog, which Escape then leaves open', async () => {
    await run(() => {
      document.body.insertAdjacentHTML('beforeend', '<dialog id="native"><button>Inside</button></dialog>');
      native.showModal();
      modals.prompt('Name');
    });
    await expectState({ focus: 'input' });
    await browser.press('Escape');
    await expectState({ dialogs: [], focus: 'Inside' });
    expect(await run(() => native.open)).toBe(true);
  });

  test.each([
    ['its own scrollbar', ''],
    ['a styled scrollbar', '::-webkit-scrollbar { width: 24px }'],
  ])('a page with %s stands still while long content scrolls inside', async (_, css) => {
    await run((css) => {
      document.head.append(Object.assign(document.createElement('style'), { textContent: css }));
      // WebKit restyles a scrollbar only when it makes a new one.
      for (const overflow of ['hidden', '']) {
        document.body.style.overflow = overflow;
        scrollTo(0, 500);
      }
    }, css);
    await frames();
    expect(await run(() => innerWidth - document.documentElement.clientWidth)).toBeGreaterThan(0);
    const layout = () => [
      scrollY,
      ...[...document.querySelectorAll('header, main')].map((node) => JSON.stringify(node.getBoundingClientRect())),
    ];
    const before = await run(layout);
    await open(() => modals.open(Terms));
    await browser.wheel(BACKDROP, 300);
    await browser.wheel(await middleOf('Paragraph 2.'), 300);
    await eventually(() => document.querySelector('.mm-panel').scrollTop).toBeGreaterThan(0);
    expect(await run(layout)).toEqual(before);
    await browser.press('Escape');
    await expectEnd(null);
    expect(await run(layout)).toEqual(before);
    await browser.wheel(BACKDROP, 300);
    await eventually(() => scrollY).toBeGreaterThan(500);
  });
});
