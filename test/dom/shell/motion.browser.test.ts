import { expect, test } from 'vitest';
import { FREE_PAGE, onStage } from '../stage/shell-steps';

const visit = onStage();

/** Opens and dismisses a modal, and gives the first frame of its entrance and the last of its exit. */
const farFrames = (page, settings) =>
  page.evaluate(async (settings) => {
    const handle = modals.alert('Saved', { settings });
    const frameAt = async (end) => {
      await new Promise(requestAnimationFrame);
      const panel = document.querySelector('.mm-panel');
      const animations = panel.getAnimations();
      for (const animation of animations) if (end) animation.finish();
      for (const animation of animations) if (!end) animation.currentTime = 0;
      const { opacity, transform } = getComputedStyle(panel);
      const { a: scale, e: x, f: y } = new DOMMatrix(transform);
      return { opacity: +opacity, scale, x: Math.sign(x), y: Math.sign(y) };
    };
    const first = await frameAt(false);
    handle.dismiss();
    const last = await frameAt(true);
    await handle;
    return [first, last];
  }, settings);

test('each position and preset comes from its own side, and leaves the same way', async () => {
  const { page } = await visit();
  await page.addStyleTag({
    content: ':root { --mm-duration: 60s } .mm-backdrop { animation: none; transition: none }',
  });
  const still = { opacity: 1, scale: 1, x: 0, y: 0 };
  for (const [settings, away] of [
    [{}, { opacity: 0, scale: 0.95 }],
    [{ position: 'top' }, { y: -1 }],
    [{ position: 'bottom' }, { y: 1 }],
    [{ position: 'left' }, { x: -1 }],
    [{ position: 'right' }, { x: 1 }],
    [{ position: 'fullscreen' }, { opacity: 0 }],
    [{ position: 'right', animation: 'fade' }, { opacity: 0 }],
    [{ animation: 'slide' }, { opacity: 0, y: 1 }],
  ]) {
    const frame = { ...still, ...away };
    expect(await farFrames(page, settings), JSON.stringify(settings)).toEqual([frame, frame]);
  }
});

test('a custom exit is waited for, and a spinner inside is not', async () => {
  const { page, open, panel, ended } = await visit();
  await page.addStyleTag({
    content: `@keyframes turn { to { rotate: 1turn } }
      .own[data-state=closing] { animation: turn 60s }
      .own h2 { animation: turn 1s infinite }`,
  });
  await open(() => modals.alert('Saved', { settings: { className: 'own' } }));
  const wasThere = await panel.evaluate(async (node) => {
    modals.dismiss();
    await new Promise(requestAnimationFrame);
    const wasThere = node.isConnected;
    for (const animation of document.getAnimations())
      if (animation.effect.target.localName === 'div') animation.finish();
    return wasThere;
  });
  expect(wasThere).toBe(true);
  // Had the shell not reported, the machine's cap would have logged a warning, which fails the test.
  expect(await ended()).toMatchObject(FREE_PAGE);
});

test.each([
  ['animation: none', {}, { animation: 'none' }],
  ['reduced motion, even over a custom animation', { reducedMotion: 'reduce' }, { className: 'own' }],
  ['keyframes that are missing', {}, { className: 'missing', backdropClassName: 'missing' }],
])('with %s, a modal opens and closes with no timer or frame', async (_, context, settings) => {
  const { page } = await visit(context);
  await page.addStyleTag({ content: '.own { animation: mm-spin 9s } .missing { animation: no 9s; transition: none }' });
  const first = await page.evaluate((settings) => {
    const task = new Promise((resolve) => setTimeout(resolve, 0, 'a timer'));
    const handle = modals.confirm('Publish?', { settings, onOpened: () => handle.resolve('the modal') });
    return Promise.race([handle.then(() => 'the modal'), task]);
  }, settings);
  expect(first).toBe('the modal');
});
