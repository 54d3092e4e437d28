import { screen } from '@testing-library/react';
import { useModals } from 'modal-machine';
import { useEffect, useState } from 'react';
import { expect, test } from 'vitest';
import { answer, cancel, describeEachMode, peek, perform, SlowShell, Step, shown, titles } from '../../rig/react';

function Counter({ modal }) {
  const [count, setCount] = useState(0);
  return (
    <button type="button" onClick={() => setCount(count + 1)} onContextMenu={() => modal.resolve(count)}>
      {count}
    </button>
  );
}

describeEachMode('identity', ({ start }) => {
  test('one component opened twice has two states and two results', async () => {
    const { modals, user } = start({ provider: { shell: null } });
    const [handles] = await perform(() => [modals.open(Counter), modals.open(Counter)]);
    const [a, b] = screen.getAllByRole('button');
    await user.tripleClick(a);
    await user.click(b);
    for (const target of [a, b]) await user.pointer({ keys: '[MouseRight]', target });
    expect(await Promise.all(handles)).toEqual([3, 1]);
  });

  test('a key opened from an effect shows one modal, and every caller settles', async () => {
    const handles = [];
    function Caller() {
      const modals = useModals();
      useEffect(() => void handles.push(modals.open(Step, { title: 'A' }, { key: 'k' })), [modals]);
      return null;
    }
    await perform(() => start({ children: [<Caller key="1" />, <Caller key="2" />] }));
    expect(titles()).toEqual(['A']);
    await answer('A', 1);
    expect(new Set(await Promise.all(handles))).toEqual(new Set([1]));
    expect(new Set(handles.map(({ id }) => id)).size).toBe(1);
  });

  test('joining updates the props, and either handle ends both', async () => {
    const { open } = start();
    const [first] = await open('Old', { key: 'k' });
    const [second] = await open('New', { key: 'k' });
    expect(titles()).toEqual(['New']);
    await perform(() => second.resolve(1));
    expect([await first, await second]).toEqual([1, 1]);
  });

  test('a key that is closing is free: the new call gets its own modal', async () => {
    const { open } = start({ defaults: { shell: SlowShell } });
    const [first] = await open('Old', { key: 'k' });
    await answer('Old', 1);
    const [second] = await open('New', { key: 'k' });
    await perform(shown('Old').exited);
    expect([await first, await peek(second), titles()]).toEqual([1, 'pending', ['New']]);
  });

  test('a queued modal can be joined and replaced', async () => {
    const { open } = start();
    await open('Busy');
    const [joined] = await open('One', { key: 'k', queue: true });
    await open('Two', { key: 'k', queue: true });
    await open('Three', { key: 'k', queue: true, onDuplicate: 'replace' });
    await cancel('Busy');
    expect([(await joined.outcome).reason, titles()]).toEqual(['replaced', ['Three']]);
  });

  test('closing one modal while another leaves shows no closed modal again', async () => {
    const { open } = start({ defaults: { shell: SlowShell } });
    await open('A');
    await open('B');
    await cancel('B');
    await cancel('A');
    await perform(shown('A').exited);
    expect([titles(), shown('B').state]).toEqual([['B'], 'closing']);
    await open('C');
    await perform(shown('B').exited);
    expect(titles()).toEqual(['C']);
  });
});
