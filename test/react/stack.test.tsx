import { screen } from '@testing-library/react';
import { useModalStack } from 'modal-machine';
import { expect, test } from 'vitest';
import { cancel, describeEachMode, dismissed, perform, shown, titles } from '../rig/react';

describeEachMode('the stack', ({ start }) => {
  test('a half-filled form keeps its text under a confirm', async () => {
    const { modals, user } = start();
    const [name] = await perform(() => modals.prompt('Name'));
    await user.keyboard('Ad');
    await perform(() => modals.confirm('Still there?'));
    await user.keyboard('{Escape}');
    await user.keyboard('a{Enter}');
    expect(await name).toBe('Ada');
  });

  test('dismissing the lowest of three leaves the other two', async () => {
    const { open } = start();
    const [lowest] = await open('A');
    await open('B');
    await open('C');
    await perform(lowest.dismiss);
    expect(titles()).toEqual(['B', 'C']);
  });

  test('Escape takes only the top one', async () => {
    const { open, user } = start();
    await open('A');
    const [top] = await open('B');
    await user.keyboard('{Escape}');
    expect([await top.outcome, titles()]).toEqual([dismissed('escape'), ['A']]);
  });

  test('a covered modal refuses Escape and the backdrop, whatever its shell says', async () => {
    const { open } = start();
    await open('A');
    await open('B');
    await cancel('A', 'escape');
    await cancel('A', 'backdrop');
    expect([titles(), shown('A').isTop, shown('B').isTop]).toEqual([['A', 'B'], false, true]);
  });

  test('closeOnEscape and closeOnBackdrop each switch off one way', async () => {
    const { open } = start();
    await open('A', { closeOnEscape: false });
    await cancel('A', 'escape');
    await open('B', { closeOnBackdrop: false });
    await cancel('B', 'backdrop');
    expect(titles()).toEqual(['A', 'B']);
    await cancel('B', 'escape');
    await cancel('A', 'backdrop');
    expect(titles()).toEqual([]);
  });

  test('useModalStack renders again only when its selection changes', async () => {
    const seen = new Set();
    function Status() {
      seen.add(useModalStack((stack) => ({ any: stack.length > 0 })));
      return null;
    }
    function Keys() {
      return <output>{useModalStack().map(({ name, key, isTop }) => `${name} ${key} ${isTop};`)}</output>;
    }
    const { open } = start({ children: [<Status key="1" />, <Keys key="2" />] });
    await open('A', { key: 'a' });
    seen.clear();
    await open('B', { key: 'b' });
    await open('Queued', { queue: true });
    expect([seen.size, screen.getByText(/Step/).textContent]).toEqual([0, 'Step a false;Step b true;']);
  });
});
