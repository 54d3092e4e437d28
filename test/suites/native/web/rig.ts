import { inChromium } from '../../../rig/chromium';

export const PHONE = { width: 390, height: 760 };

/** Gives a function that opens the native entry, on react-native-web, in a tab the size of a phone. */
export function onPhone() {
  const alias = [{ find: /^react-native$/, replacement: 'react-native-web' }];
  const rig = inChromium(new URL('./page.tsx', import.meta.url), {
    fromSource: false,
    vite: { resolve: { alias }, define: { global: 'globalThis' } },
  });
  return async (options = {}) => {
    const page = await rig.visit('/', { viewport: PHONE, hasTouch: true, ...options });
    await page.getByText('Projects').waitFor();
    return Object.assign(page, {
      panel: page.getByTestId('modal-panel').last(),
      /** Opens a built-in, and waits for its entrance. */
      open: (name, props, given = {}) =>
        page.evaluate(
          ([name, props, given]) =>
            new Promise((onOpened) => {
              window.handle = modals[name](props, { ...given, onOpened });
            }),
          [name, props, given],
        ),
      outcome: () => page.evaluate(() => handle.then(() => handle.outcome)),
    });
  };
}
