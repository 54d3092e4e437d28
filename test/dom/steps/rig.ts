import { expect } from 'vitest';
import { inChromium } from '../../rig/chromium';

/** Gives the function that opens a wizard in a fresh tab, and the things that a user does and sees there. */
export function inWizard() {
  const { visit } = inChromium(new URL('./page.tsx', import.meta.url));
  return async ({ dir = 'ltr', css, ...plan }, contextOptions = {}) => {
    const page = await visit('/', contextOptions);
    const button = (name) => page.getByRole('button', { name, exact: true });
    const settled = () =>
      page.waitForFunction(
        () =>
          document.querySelector('.mm-panel[data-state=open], .corner-shell') &&
          document
            .getAnimations()
            .every(({ playState, effect }) => playState !== 'running' || effect.getTiming().iterations === Infinity),
      );
    if (css) await page.addStyleTag({ content: css });
    await page.evaluate(
      ([plan, dir]) => {
        window.plan = plan;
        document.dir = dir;
      },
      [plan, dir],
    );
    await button('Open').click();
    await settled();

    return {
      page,
      button,
      settled,
      field: (name) => page.getByLabel(name, { exact: true }).and(page.locator('input')),
      async press(name) {
        await button(name).click();
        await settled();
      },
      /** The name of the field or button that has focus. */
      expectFocus: (name) =>
        expect
          .poll(() => page.evaluate(() => document.activeElement.name || document.activeElement.textContent))
          .toBe(name),
      /** Presses a button, and measures the change at these fractions of its way. It stays paused at the last. */
      async film(name, fractions = [0, 0.3, 0.6, 0.999, 1]) {
        return button(name).evaluate(async (button, fractions) => {
          const panel = document.querySelector('.mm-panel');
          const list = panel.querySelector('.mm-steps');
          const before = panel.offsetHeight;
          const changed = new Promise((resolve) =>
            new MutationObserver(resolve).observe(list, { childList: true, subtree: true }),
          );
          button.click();
          await changed;
          const step = list.querySelector('.mm-step:not([hidden])');
          const animations = [...list.getAnimations(), ...step.getAnimations()];
          const frames = fractions.map((fraction) => {
            for (const animation of animations) {
              animation.pause();
              animation.currentTime = fraction * animation.effect.getTiming().duration;
              if (fraction === 1) animation.finish();
            }
            return {
              height: panel.offsetHeight,
              shift: Math.round(step.getBoundingClientRect().left - list.getBoundingClientRect().left),
              headings: [...panel.querySelectorAll('h2')].map(({ textContent }) => textContent),
              scrollsSideways: panel.scrollWidth > panel.clientWidth,
            };
          });
          return { before, frames, animations: animations.length };
        }, fractions);
      },
    };
  };
}
