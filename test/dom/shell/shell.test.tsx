import { act, screen } from '@testing-library/react';
import { DefaultShell, ModalProvider, ModalScope, useModals } from 'modal-machine';
import { Activity, lazy, Suspense } from 'react';
import { createPortal } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { button, deferred, describeEachMode, flush, manager, titles } from '../../rig/react';

const isInert = (node) => node.closest('[inert], [data-mm-covered]') !== null;

/** A scope, and the manager that opens modals in it. */
function scoped() {
  const scope = { element: undefined, modals: undefined };
  function Catch() {
    scope.modals = useModals();
    return null;
  }
  scope.element = (
    <ModalScope>
      <Catch />
    </ModalScope>
  );
  return scope;
}

describeEachMode('the default shell', ({ start, render }) => {
  test('the options name and describe a dialog before its content does', async () => {
    const { modals } = start();
    const Content = () => (
      <>
        <h2>Heading</h2>
        <p id="note">Note</p>
      </>
    );
    modals.open(Content, {}, { label: 'Label', describedBy: 'note' });
    await screen.findByRole('dialog', { name: 'Label', description: 'Note' });
    modals.open(Content, {}, { role: 'alertdialog' });
    await screen.findByRole('alertdialog', { name: 'Heading', description: 'Note' });
  });

  test('a heading that arrives late names the dialog', async () => {
    const { modals } = start();
    const code = deferred();
    const Title = lazy(() => code);
    await act(async () => {
      modals.open(() => (
        <Suspense>
          <Title />
        </Suspense>
      ));
    });
    await act(async () => code.resolve({ default: () => <h3>Late</h3> }));
    await screen.findByRole('dialog', { name: 'Late' });
  });

  test('the name follows the heading that shows', async () => {
    const { modals } = start();
    const Tabs = ({ shown }) =>
      ['First', 'Second'].map((title) => (
        <section key={title} hidden={title !== shown}>
          <h2>{title}</h2>
        </section>
      ));
    const handle = modals.open(Tabs, { shown: 'Second' });
    await screen.findByRole('dialog', { name: 'Second' });
    act(() => handle.update({ shown: 'First' }));
    await screen.findByRole('dialog', { name: 'First' });
  });

  test("clicks, keys and submits do not reach the scope's ancestors, but do reach the document", async () => {
    const scope = scoped();
    const [ancestor, native] = [vi.fn(), vi.fn()];
    const { user } = start({
      children: (
        <form onSubmit={ancestor} onClick={ancestor} onKeyDown={ancestor} onChange={ancestor}>
          {scope.element}
        </form>
      ),
    });
    document.addEventListener('click', native, { once: true });
    const name = scope.modals.prompt('Name');
    await user.type(await screen.findByRole('textbox'), 'Ada{Enter}');
    expect(await name).toBe('Ada');
    expect([ancestor.mock.calls.length, native.mock.calls.length]).toEqual([0, 1]);
  });

  test('modals of a provider and a scope that open in one tick lie in the order of opening', async () => {
    const scope = scoped();
    const { modals, user } = start({ children: scope.element });
    act(() => void [modals.alert('Lower'), scope.modals.alert('Upper')]);
    expect(titles()).toEqual(['Lower', 'Upper']);
    expect(screen.getAllByRole('alertdialog', { hidden: true }).map(isInert)).toEqual([true, false]);
    await user.keyboard('{Escape}');
    expect(titles()).toEqual(['Lower']);
  });

  test("two managers' modals form one stack", async () => {
    const [first, second] = [start(), start()];
    act(() => void first.modals.alert('Lower'));
    act(() => void second.modals.alert('Upper'));
    await first.user.keyboard('{Escape}');
    expect(titles()).toEqual(['Lower']);
    expect(isInert(screen.getByRole('alertdialog'))).toBe(false);
  });

  test('what content portals to the body as it mounts stays alive, above the modal', async () => {
    const { modals } = start({ children: <p>Page</p> });
    modals.open(() => createPortal(<button type="button">Popup</button>, document.body));
    const popup = await button('Popup');
    expect([isInert(screen.getByText('Page')), isInert(popup)]).toEqual([true, false]);
    expect(document.body.lastChild).toBe(popup);
  });

  // React 18 has none.
  test.runIf(Activity)('the page is given back when an <Activity> hides the provider', async () => {
    const { modals } = manager();
    const app = (mode) => (
      <Activity mode={mode}>
        <ModalProvider modals={modals} />
      </Activity>
    );
    const { rerender, container } = render(app('visible'));
    act(() => void modals.alert('Saved'));
    expect(isInert(container)).toBe(true);
    rerender(app('hidden'));
    await act(flush);
    expect([isInert(container), titles()]).toEqual([false, []]);
  });

  test('an unknown position rejects, and names the choices', async () => {
    const { modals } = start();
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const handle = modals.alert('Saved', { settings: { position: 'middle' } });
    await expect(handle).rejects.toThrow('`settings.position` is "middle". Pass one of: center, top,');
    expect(document.querySelector('.mm-layer')).toBeNull();
  });

  test('outside a modal it says where it belongs', () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(() => render(<DefaultShell />)).toThrow('Pass it as `shell`');
  });
});
