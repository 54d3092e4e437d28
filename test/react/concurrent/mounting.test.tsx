import { act, screen } from '@testing-library/react';
import { fromModal, ModalProvider, ModalScope, useModalController, useModalStack, useModals } from 'modal-machine';
import * as React from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createMachine } from 'xstate';
import {
  answer,
  deferred,
  describeEachMode,
  dismissed,
  manager,
  peek,
  perform,
  SlowShell,
  Step,
  stepNamed,
  titles,
} from '../../rig/react';

const { Activity, Suspense, useEffect, useLayoutEffect } = React;

// React 18 has none.
describe.runIf(Activity)('React 19', () => {
  describeEachMode('an <Activity> that is revealed', ({ start }) => {
    describe.each([
      ['an effect', useEffect],
      ['a layout effect', useLayoutEffect],
    ])('with %s that opens a modal', (_, useAnEffect) => {
      function Opener({ open }) {
        const modals = useModals();
        useAnEffect(() => void (open?.() ?? modals.open(Step, { title: 'A' }, { key: 'a' })), [modals, open]);
        return null;
      }
      const Scoped = () => (
        <ModalScope>
          <Opener />
        </ModalScope>
      );
      const Owner = () => <Opener open={useModalController(Step, { title: 'A' }).open} />;

      test.each([
        ['a scope', Scoped],
        ['a controller', Owner],
      ])('shows it through %s, each time', async (_, Page) => {
        const { modals, rerender } = start();
        for (const mode of ['visible', 'hidden', 'visible', 'hidden', 'visible']) {
          await rerender(
            <Activity mode={mode}>
              <Page />
            </Activity>,
          );
          const open = modals.actor.getSnapshot().context.stack.filter(({ closing }) => !closing);
          expect(open).toHaveLength(mode === 'visible' ? 1 : 0);
          if (mode === 'visible') await screen.findByRole('heading', { name: 'A' });
        }
      });
    });
  });
});

test('useModalStack in a boundary that hydrates while a modal is open starts as on the server, and catches up', async () => {
  const code = deferred();
  const Count = () => <output>{`${useModalStack((stack) => stack.length)} open`}</output>;
  const app = (modals, Late) => (
    <ModalProvider modals={modals}>
      <Suspense>
        <Late />
      </Suspense>
    </ModalProvider>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app(manager().modals, Count));
  const served = container.querySelector('output');

  const { modals } = manager();
  const errors = [];
  const Late = React.lazy(() => code);
  const [root] = await perform(() =>
    hydrateRoot(container, app(modals, Late), { onRecoverableError: (error) => errors.push(error.message) }),
  );
  onTestFinished(() => perform(() => root.unmount()).then(() => container.remove()));
  await perform(() => modals.open(Step, { title: 'A' }));
  expect([titles(), served.textContent]).toEqual([['A'], '0 open']);
  await perform(() => code.resolve({ default: Count }));
  expect([errors, served.isConnected, served.textContent]).toEqual([[], true, '1 open']);
});

describeEachMode('while a boundary above the provider suspends again', ({ render }) => {
  const traces = () => document.querySelectorAll('.mm-layer, [inert], [aria-hidden], [data-mm-covered]').length;

  async function suspend() {
    const { modals } = manager();
    const code = deferred();
    const Late = React.lazy(() => code);
    const app = (page) => (
      <Suspense fallback={<p>Loading</p>}>
        <ModalProvider modals={modals}>{page}</ModalProvider>
      </Suspense>
    );
    const { rerender } = render(app(<p>Page</p>));
    const [handle] = await perform(() => modals.open(Step, { title: 'A' }));
    expect(traces()).toBeGreaterThan(0);
    await perform(() => rerender(app(<Late />)));
    screen.getByText('Loading');
    return { handle, reveal: () => perform(() => code.resolve({ default: () => <p>Late</p> })) };
  }

  test('the page is free when the await returns', async () => {
    const { handle, reveal } = await suspend();
    const left = handle.then(() => screen.getByText('Loading').closest('[inert], [aria-hidden], [data-mm-covered]'));
    await perform(() => handle.dismiss());
    expect(await act(() => left)).toBe(null);
    await reveal();
    expect([titles(), traces()]).toEqual([[], 0]);
  });

  test('a modal that stays open comes back with the page, and can be answered', async () => {
    const { handle, reveal } = await suspend();
    await reveal();
    expect(screen.getByText('Late').closest('[data-mm-covered]')).not.toBe(null);
    await answer('A', 1);
    expect([await handle, traces()]).toEqual([1, 0]);
  });
});

describeEachMode('when the first of two providers unmounts', ({ start, render }) => {
  function startTwo() {
    const first = start();
    return { ...first, second: render(<ModalProvider modals={first.modals} />) };
  }

  test('its modals and flows show in the other, in their order, and can be answered', async () => {
    const { open, run, unmount } = startTwo();
    const [modal] = await open('A');
    const [flow] = await run(
      createMachine({
        initial: 'ask',
        states: { ask: { invoke: { src: fromModal(stepNamed('B')), onDone: 'end' } }, end: { type: 'final' } },
        output: 'done',
      }),
    );
    await unmount();
    expect([titles(), await peek(modal)]).toEqual([['A', 'B'], 'pending']);
    await answer('B');
    await answer('A', 1);
    expect([await flow, await modal]).toEqual(['done', 1]);
    expect(document.querySelectorAll('.mm-layer, [inert]')).toHaveLength(0);
  });

  test('one that was leaving is gone', async () => {
    const { open, unmount } = startTwo();
    const [modal] = await open('A', { shell: SlowShell });
    await answer('A', 1);
    await unmount();
    expect([await peek(modal), titles()]).toEqual([1, []]);
  });

  test('and the other goes with it, they are dismissed', async () => {
    const { open, unmount, second } = startTwo();
    const [modal] = await open('A');
    await Promise.all([unmount(), second.unmount()]);
    expect([await modal.outcome, titles()]).toEqual([dismissed('unmount'), []]);
  });
});
