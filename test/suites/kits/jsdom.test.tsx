// @vitest-environment jsdom
import { createModals, ModalProvider } from 'modal-machine';
import { useMuiDialog } from 'modal-machine/adapters';
import { Fragment, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';

// Mantine and React Aria need these in jsdom, with or without an adapter.
window.CSS = { escape: String };
window.matchMedia = () => ({ matches: false, addEventListener() {}, removeEventListener() {} });

function start(Provider = Fragment, options = {}) {
  const modals = createModals();
  const root = createRoot(document.body.appendChild(document.createElement('div')), options);
  root.render(
    <StrictMode>
      <Provider>
        <ModalProvider modals={modals} />
      </Provider>
    </StrictMode>,
  );
  onTestFinished(() => root.unmount());
  return modals;
}

test.each(['mui', 'radix', 'antd', 'bootstrap', 'mantine', 'base-ui', 'react-aria', 'vaul'])(
  "%s reports Escape and its exit in an app's own jsdom tests",
  async (kit) => {
    const { Dialog, Provider } = await import(`./kits/${kit}.tsx`);
    const warn = vi.spyOn(console, 'warn').mockClear();
    const onOpened = vi.fn();
    const handle = start(Provider).alert('Saved', { shell: Dialog, onOpened });
    await expect.poll(() => onOpened, { timeout: 20_000 }).toHaveBeenCalled();

    const escapeKey = new KeyboardEvent('keydown', { key: 'Escape', code: 'Escape', bubbles: true, cancelable: true });
    document.querySelector('.mm-button').dispatchEvent(escapeKey);
    expect(await handle.outcome).toEqual({ status: 'dismissed', reason: 'escape' });
    await handle;
    expect(document.querySelector('[role=alertdialog]')).toBeNull();
    expect(warn.mock.calls).toEqual([]);
  },
);

function Adapted() {
  useMuiDialog();
  return null;
}

test('an adapter in content that the default shell frames says to pass shell: null', async () => {
  const modals = start(Fragment, { onCaughtError() {} });
  await expect(modals.open(Adapted)).rejects.toThrow(/useMuiDialog\(\) .* default shell.*\{ shell: null \}/);
});

test('an adapter outside a modal says where it belongs', async () => {
  const error = await new Promise((onUncaughtError) => start(Adapted, { onUncaughtError }));
  expect(error.message).toMatch(/useMuiDialog\(\) was called outside a modal\. Call it in a shell/);
});
