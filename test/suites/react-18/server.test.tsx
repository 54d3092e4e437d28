// @vitest-environment node
import { createModals, ModalProvider, ModalScope, useModalController, useModalStack } from 'modal-machine';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';

function Page() {
  const { isOpen } = useModalController(() => null);
  return `${useModalStack((stack) => stack.length)} modals, ${isOpen ? 'open' : 'closed'}`;
}

// React 18 warns of each `useLayoutEffect` that it meets on a server.
test('the provider, a scope and the hooks render on a server with no warning', () => {
  const log = vi.spyOn(console, 'error');
  const modals = createModals();
  modals.alert('Early');
  const html = renderToString(
    <ModalProvider modals={modals}>
      <ModalScope>
        <Page />
      </ModalScope>
    </ModalProvider>,
  );
  expect(html).toBe('0 modals, closed');
  expect(log.mock.calls).toEqual([]);
});
