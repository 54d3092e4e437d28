import { createModals, ModalProvider, modals } from 'modal-machine';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';

const UNMOUNTED = { status: 'dismissed', reason: 'unmount' };

test('on a server, what the default manager opens is dismissed, and nothing piles up', async () => {
  expect(await modals.confirm('Secret').outcome).toEqual(UNMOUNTED);
  expect(modals.actor.getSnapshot().children).toEqual({});
  expect(renderToString(<ModalProvider>Page</ModalProvider>)).toBe('Page');
});

test('a manager of your own learns that it is on a server when its provider renders there', async () => {
  const own = createModals();
  const early = own.alert('Early');
  expect(renderToString(<ModalProvider modals={own}>Page</ModalProvider>)).toBe('Page');
  expect([await early.outcome, await own.alert('Late').outcome]).toEqual([UNMOUNTED, UNMOUNTED]);
});
