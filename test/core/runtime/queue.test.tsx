import { defineModal, useModals } from 'modal-machine';
import { useEffect } from 'react';
import { expect, test } from 'vitest';
import {
  answer,
  cancel,
  deferred,
  describeEachMode,
  peek,
  perform,
  SlowShell,
  Step,
  shown,
  titles,
} from '../../rig/react';

describeEachMode('the queue', ({ start }) => {
  test('a queued modal waits until the screen is clear, exit included', async () => {
    const { open } = start();
    await open('Question', { shell: SlowShell });
    const [news] = await open('News', { queue: true });
    await answer('Question');
    expect([titles(), news.actor.getSnapshot().matches('waiting')]).toEqual([['Question'], true]);
    await perform(shown('Question').exited);
    expect(titles()).toEqual(['News']);
  });

  test('higher priority goes first, then the order of calls', async () => {
    const { open } = start({ defaults: { queue: true } });
    for (const [title, priority] of [
      ['a', 0],
      ['b', 0],
      ['c', -1],
      ['d', 2],
      ['e', 0],
      ['f', 2],
    ]) {
      await open(title, { priority });
    }
    const order = [];
    while (titles().length > 0) {
      order.push(titles().join());
      await cancel(titles()[0]);
    }
    expect(order).toEqual(['a', 'd', 'f', 'b', 'e', 'c']);
  });

  test('a modal dismissed in the queue never shows, and dismissAll() empties it', async () => {
    const { modals, open } = start({ defaults: { queue: true } });
    await open('A');
    const [b] = await open('B');
    await open('C');
    const [d] = await open('D');
    await perform(b.dismiss);
    await cancel('A');
    expect(titles()).toEqual(['C']);
    await perform(modals.dismissAll);
    expect([titles(), await d]).toEqual([[], null]);
  });

  test('what content, a guard or onSubmit opens skips the queue', async () => {
    const { modals } = start({ defaults: { queue: true } });
    function Outer(props) {
      const inner = useModals();
      useEffect(() => void inner.open(Step, { title: 'Content' }, { key: 'once' }), [inner]);
      return <Step title="Outer" {...props} />;
    }
    const [handle] = await perform(() =>
      modals.open(
        Outer,
        {},
        {
          beforeDismiss: ({ modals }) => modals.open(Step, { title: 'Guard' }),
          onSubmit: (_, { modals }) => modals.open(Step, { title: 'Submit' }),
        },
      ),
    );
    await answer('Content');
    await cancel('Outer');
    await answer('Guard', false);
    await answer('Outer', 1);
    await answer('Submit');
    expect(await handle).toBe(1);
  });

  test('a lazy modal loads while it is queued, and holds its turn while it still loads', async () => {
    const { modals, open } = start({ defaults: { queue: true } });
    const code = deferred();
    let loads = 0;
    await open('A');
    await perform(() => modals.open(defineModal({ id: 'lazy', load: () => ++loads && code }), { title: 'Lazy' }));
    const [last] = await open('Last');
    expect(loads).toBe(1);
    await cancel('A');
    expect(titles()).toEqual([]);
    await perform(() => code.resolve(Step));
    expect([titles(), loads, await peek(last)]).toEqual([['Lazy'], 1, 'pending']);
  });
});
