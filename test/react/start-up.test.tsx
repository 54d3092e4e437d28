import { ModalProvider } from 'modal-machine';
import { lazy, Suspense, useEffect } from 'react';
import { expect, test, vi } from 'vitest';
import { answer, deferred, describeEachMode, manager, peek, perform, Step, titles } from '../rig/react';

describeEachMode('start-up', ({ render }) => {
  test("what opens before the provider, or in an earlier sibling's effect, shows once it mounts", async () => {
    const { modals } = manager();
    const early = modals.open(Step, { title: 'Module' });
    function Sibling() {
      useEffect(() => void modals.open(Step, { title: 'Effect' }, { key: 'once' }), []);
      return null;
    }
    await perform(() => render([<Sibling key="1" />, <ModalProvider key="2" modals={modals} />]));
    expect(titles()).toEqual(['Module', 'Effect']);
    await answer('Module', 1);
    expect(await early).toBe(1);
  });

  test('a provider that never comes is warned of once, and the modal can still be dismissed', async () => {
    vi.useFakeTimers();
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { modals } = manager();
    for (const title of ['A', 'B']) {
      const handle = modals.confirm(title);
      vi.advanceTimersByTime(5000);
      handle.dismiss();
      expect(await handle).toBe(false);
    }
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Render <ModalProvider>')]]);
  });

  test('Suspense hiding the provider dismisses nothing', async () => {
    const { modals } = manager();
    const code = deferred();
    const Late = lazy(() => code);
    const app = (page) => (
      <Suspense fallback="Loading">
        <ModalProvider modals={modals}>{page}</ModalProvider>
      </Suspense>
    );
    const { rerender } = render(app(null));
    const [handle] = await perform(() => modals.open(Step, { title: 'A' }));
    await perform(() => rerender(app(<Late />)));
    await perform(() => code.resolve({ default: () => null }));
    expect([await peek(handle), titles()]).toEqual(['pending', ['A']]);
  });

  test('a manager outlives its provider, and works with the next', async () => {
    const { modals } = manager();
    await perform(render(<ModalProvider modals={modals} />).unmount);
    modals.open(Step, { title: 'A' });
    await perform(() => render(<ModalProvider modals={modals} />));
    expect(titles()).toEqual(['A']);
  });
});
