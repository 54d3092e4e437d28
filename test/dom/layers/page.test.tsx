import { fireEvent, screen } from '@testing-library/react';
import { ModalProvider, ModalScope, useModals } from 'modal-machine';
import { lazy, Suspense } from 'react';
import { expect, test, vi } from 'vitest';
import { deferred, describeEachMode, manager, perform } from '../../rig/react';

const traces = () =>
  document.querySelectorAll('.mm-layer, [inert], [aria-hidden], [data-mm-covered], [data-mm-locked]');

describeEachMode('the page beneath a modal', ({ start, render }) => {
  test("getByRole finds the top dialog's button alone, and the page's again afterwards", async () => {
    const page = (
      <main>
        <button type="button">OK</button>
        <p role="status" />
      </main>
    );
    const { modals, user } = start({ children: page });
    await perform(() => [modals.alert('Lower'), modals.alert('Upper')]);
    for (const title of ['Upper', 'Lower']) {
      const ok = screen.getByRole('button', { name: 'OK' });
      expect(screen.getByRole('alertdialog', { name: title }).contains(ok)).toBe(true);
      await user.click(ok);
    }
    expect(screen.getByRole('main').contains(screen.getByRole('button', { name: 'OK' }))).toBe(true);
  });

  test('is free when the await returns, though a boundary above the provider has suspended again', async () => {
    const { modals } = manager();
    const code = deferred();
    const Late = lazy(() => code);
    const app = (page) => (
      <Suspense fallback="Loading">
        <ModalProvider modals={modals}>{page}</ModalProvider>
      </Suspense>
    );
    const { rerender } = render(app(null));
    const [handle] = await perform(() => modals.confirm('Publish?'));
    const left = handle.then(() => traces().length);
    await perform(() => rerender(app(<Late />)));
    expect(traces().length).toBeGreaterThan(0);
    await perform(() => handle.dismiss());
    await vi.waitFor(async () => expect(await Promise.race([left, 'pending'])).toBe(0), { timeout: 10_000 });
    await perform(() => code.resolve({ default: () => 'Ready' }));
    expect([document.body.textContent, traces().length]).toEqual(['Ready', 0]);
  });

  const EVENTS = 'Focus Blur Invalid Paste Copy Cut Input Reset Drop Wheel ContextMenu CompositionEnd AnimationEnd';

  test('a form around a scope hears no event of the modal in it', async () => {
    const names = EVENTS.split(' ');
    const listen = (heard) => Object.fromEntries(names.map((name) => [`on${name}`, () => heard.add(name)]));
    const [inner, outer] = [new Set(), new Set()];
    let scoped;
    function Catch() {
      scoped = useModals();
      return null;
    }
    start({
      children: (
        <form {...listen(outer)}>
          <ModalScope>
            <Catch />
          </ModalScope>
        </form>
      ),
    });
    await perform(() => scoped.open(() => <input {...listen(inner)} />));
    const field = screen.getByRole('textbox');
    for (const name of names) await perform(() => fireEvent[name[0].toLowerCase() + name.slice(1)](field));
    expect([...inner]).toEqual(expect.arrayContaining(['Blur', 'Invalid', 'Paste']));
    expect([...outer]).toEqual([]);
  });
});
