import { ModalProvider } from 'modal-machine';
import { lazy, Suspense } from 'react';
import { expect, test } from 'vitest';
import { deferred, describeEachMode, dismissed, manager, perform, Step } from '../../rig/react';

const Never = lazy(deferred);

const traces = () =>
  [...document.querySelectorAll('.mm-layer, [inert], [data-mm-covered]')].map((node) => node.cloneNode().outerHTML);

// React 18 skips the clean-up of an insertion effect that is removed while Suspense hides it.
describeEachMode('a modal that Suspense hides', ({ render, start }) => {
  test('gives the page back when it is dismissed', async () => {
    const { modals } = start();
    const Content = ({ isLoading }) => (isLoading ? <Never /> : <h2>Ready</h2>);
    const [handle] = await perform(() => modals.open(Content, { isLoading: false }));
    expect(traces()).not.toEqual([]);
    await perform(() => handle.update({ isLoading: true }));
    await perform(() => handle.dismiss());
    expect([await handle, traces()]).toEqual([null, []]);
  });

  test('gives the page back when its provider unmounts', async () => {
    const { modals } = manager();
    const app = (page) => (
      <Suspense fallback="Loading">
        <ModalProvider modals={modals}>{page}</ModalProvider>
      </Suspense>
    );
    const { rerender, unmount } = render(app(null));
    const [handle] = await perform(() => modals.open(Step, { title: 'A' }));
    expect(traces()).not.toEqual([]);
    await perform(() => rerender(app(<Never />)));
    await perform(unmount);
    expect([await handle.outcome, traces()]).toEqual([dismissed('unmount'), []]);
  });
});
