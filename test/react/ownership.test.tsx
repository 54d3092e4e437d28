import { screen } from '@testing-library/react';
import { fromModal, ModalScope, useModalController, useModals } from 'modal-machine';
import { createContext, useContext, useEffect } from 'react';
import { expect, test, vi } from 'vitest';
import { createMachine } from 'xstate';
import { answer, cancel, describeEachMode, dismissed, peek, perform, Step, shown, titles } from '../rig/react';

const Form = createContext('none');
const InForm = ({ modal }) => <Step title={useContext(Form)} modal={modal} />;

/** What the components below have from their hooks. */
const latest = {};

function Caller() {
  latest.modals = useModals();
  return null;
}

function Owner({ title, options }) {
  latest.controller = useModalController(Step, { title, inline: () => {} }, options);
  return <output>{latest.controller.isOpen ? 'open' : 'shut'}</output>;
}

const route = (
  <Form.Provider value="Scoped">
    <ModalScope>
      <Caller />
    </ModalScope>
  </Form.Provider>
);

describeEachMode('ownership', ({ start }) => {
  test('a modal from useModals() outlives its caller', async () => {
    const { rerender } = start({ children: <Caller /> });
    const [handle] = await perform(() => latest.modals.open(Step, { title: 'A' }));
    await rerender(null);
    expect([await peek(handle), titles()]).toEqual(['pending', ['A']]);
  });

  test("a controller's modal follows the latest props and callbacks", async () => {
    const [stale, fresh] = [vi.fn(), vi.fn()];
    const { rerender } = start({ children: <Owner title="A" options={{ onSubmit: stale }} /> });
    const [[first, second]] = await perform(() => [latest.controller.open(), latest.controller.open()]);
    await rerender(<Owner title="B" options={{ onSubmit: fresh }} />);
    expect([titles(), first === second]).toEqual([['B'], true]);
    screen.getByText('open');
    await answer('B', 1);
    expect([await first, stale.mock.calls.length, fresh.mock.calls.length]).toEqual([1, 0, 1]);
    screen.getByText('shut');
  });

  test('a guard that a controller gains while its modal is open is honoured', async () => {
    const { rerender } = start({ children: <Owner title="A" /> });
    await perform(latest.controller.open);
    await rerender(<Owner title="A" options={{ beforeDismiss: () => false }} />);
    await cancel('A');
    expect(titles()).toEqual(['A']);
    await rerender(<Owner title="A" options={{ closeOnEscape: false }} />);
    await cancel('A', 'escape');
    expect(titles()).toEqual(['A']);
  });

  test('leaving the route that owns a modal dismisses it, and a later open() shows nothing', async () => {
    const { rerender } = start({ children: <Owner title="A" /> });
    const [handle] = await perform(latest.controller.open);
    await rerender(null);
    const [late] = await perform(latest.controller.open);
    expect([await handle.outcome, await late, titles()]).toEqual([dismissed('unmount'), null, []]);
  });

  test('a controller opened from an effect shows once, and stays', async () => {
    function Eager() {
      const { open } = useModalController(Step, { title: 'A' });
      useEffect(() => void open(), [open]);
      return null;
    }
    await perform(() => start({ children: <Eager /> }));
    expect(titles()).toEqual(['A']);
  });

  test("a scope's modals see its contexts, share the one stack, and end with it", async () => {
    const { open, rerender } = start({ children: route });
    await open('Outside');
    const [handle] = await perform(() => latest.modals.open(InForm));
    const [queued] = await perform(() => latest.modals.alert('Queued', { queue: true }));
    expect([shown('Scoped').isTop, shown('Outside').isTop]).toEqual([true, false]);
    await rerender(null);
    const [late] = await perform(() => latest.modals.alert('Late'));
    for (const each of [handle, queued, late]) expect(await each.outcome).toEqual(dismissed('unmount'));
    expect(titles()).toEqual(['Outside']);
  });

  test('a flow run in a scope renders there, and ends with it', async () => {
    const { rerender } = start({ children: route });
    const [flow] = await perform(() => latest.modals.run(createMachine({ invoke: { src: fromModal(InForm) } })));
    expect(titles()).toEqual(['Scoped']);
    await rerender(null);
    expect([await flow.outcome, titles()]).toEqual([dismissed('unmount'), []]);
  });
});
