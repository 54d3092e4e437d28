import { fireEvent, screen } from '@testing-library/react';
import { ModalScope, useModals } from 'modal-machine';
import { expect, test } from 'vitest';
import { describeEachMode, perform } from '../../rig/react';

describeEachMode('the page beneath a modal', ({ start }) => {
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
