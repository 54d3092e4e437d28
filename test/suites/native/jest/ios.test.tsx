import { render } from '@testing-library/react-native';
import { createModals, ModalProvider } from 'modal-machine/native';
import { Fragment, StrictMode } from 'react';
import { Modal } from 'react-native';
import { input, pass, press, problems, run, start, titles, type } from './rig/app';
import { renameFlow } from './rig/flows';
import { uikit } from './rig/ios';
import { TRANSITION } from './rig/uikit';

test('the model of UIKit refuses two plain Modals that swap', async () => {
  const { rerender } = render(<Modal key="first" />);
  await pass();
  rerender(<Modal key="second" />);
  await pass();
  expect(uikit.refusals.splice(0)).toEqual(['presented from a controller that is already presenting']);
});

describe.each([
  ['plain', Fragment],
  ['StrictMode', StrictMode],
])('on iOS (%s)', (_, wrapper) => {
  test('an await returns only when the native modal has gone', async () => {
    const { modals } = start({ wrapper });
    const seen = await run(() => modals.alert('Hello').then(() => uikit.depth));
    expect(uikit.depth).toBe(1);
    await press('OK');
    expect(seen.result).toBe(0);
  });

  test('one await after another presents the second when the first has left', async () => {
    const { modals } = start({ wrapper });
    const seen = await run(async () => [await modals.confirm('First'), await modals.confirm('Second')]);
    await press('OK');
    expect(titles()).toEqual(['Second']);
    await press('Cancel');
    expect(seen.result).toEqual([true, false]);
    expect(uikit.log).toEqual(['present', 'dismiss', 'present', 'dismiss']);
  });

  test('swapping by the queue mounts the second after the first has left', async () => {
    const { modals } = start({ wrapper });
    const order = [];
    const Probe = ({ name }) => {
      order.push(`${name} beside [${titles()}]`);
      return null;
    };
    await run(() => modals.alert('First'));
    await run(() => modals.open(Probe, { name: 'second' }, { queue: true }));
    await press('OK', 0);
    expect([titles(), order]).toEqual([['First'], []]);
    await pass();
    expect(order.at(-1)).toBe('second beside []');
    expect(uikit.log).toEqual(['present']);
  });

  test('a stack shares one native modal, and closes in any order', async () => {
    const { modals } = start({ wrapper });
    const lowest = await run(() => modals.alert('A'));
    await run(() => modals.prompt('B'));
    await type('kept');
    await run(() => modals.alert('C'));
    await run(lowest.handle.dismiss);
    expect(titles()).toEqual(['B', 'C']);
    await press('OK');
    expect(input()).toHaveDisplayValue('kept');
    await run(modals.dismissAll);
    expect(uikit.log).toEqual(['present', 'dismiss']);
  });

  test('a flow holds one native modal from its first step to its last', async () => {
    const { modals } = start({ wrapper });
    const seen = await run(() => modals.run(renameFlow(() => new Promise((done) => setTimeout(done, 500)))));
    await press('OK');
    await type('Atlas');
    await press('OK');
    await press('OK');
    expect(seen.result).toBe('Atlas');
    expect(uikit.log).toEqual(['present', 'dismiss']);
  });

  test("a guard's confirm shares its modal's native modal", async () => {
    const { modals } = start({ wrapper });
    const seen = await run(() => modals.prompt('Edit', { beforeDismiss: (ask) => ask.modals.confirm('Discard?') }));
    await press('Cancel');
    expect(titles()).toEqual(['Edit', 'Discard?']);
    await press('OK');
    expect(seen.result).toBe(null);
    expect(uikit.log).toEqual(['present', 'dismiss']);
  });

  test.each([0, 20, TRANSITION, TRANSITION + 20, 2 * TRANSITION])(
    'a modal opened %i ms after the last one was dismissed is shown',
    async (gap) => {
      const { modals } = start({ wrapper, defaults: { settings: { animation: 'none' } } });
      await run(() => modals.alert('First'));
      await run(modals.dismiss, gap);
      await run(() => modals.alert('Second'));
      expect([titles(), uikit.depth]).toEqual([['Second'], 1]);
    },
  );

  test('a modal opened in the same tick as the last close reuses the native modal', async () => {
    const { modals } = start({ wrapper, defaults: { closeDelay: 0 } });
    await run(() => modals.alert('First'));
    await run(() => [modals.dismiss(), modals.alert('Second')]);
    expect([titles(), uikit.log]).toEqual([['Second'], ['present']]);
  });

  test('a modal dismissed while iOS is still presenting it leaves no window behind', async () => {
    const { modals } = start({ wrapper });
    const seen = await run(() => modals.alert('Brief', { closeDelay: 0 }).then(() => uikit.depth), 0);
    await run(modals.dismiss);
    expect(seen.result).toBe(0);
    expect(uikit.log).toEqual(['present', 'dismiss']);
  });

  test('two managers share the native modal', async () => {
    const other = createModals();
    const { modals } = start({ wrapper, children: <ModalProvider modals={other} /> });
    await run(() => other.alert('Theirs'));
    await run(() => modals.alert('Ours'));
    await run(other.dismiss);
    expect([titles(), uikit.log]).toEqual([['Ours'], ['present']]);
  });
});

test("a warning names the remedy when the app's own Modal keeps ours from showing", async () => {
  const { modals } = start({ children: <Modal /> });
  await pass();
  const seen = await run(() => modals.confirm('Unseen'));
  expect(problems.splice(0)).toEqual([expect.stringContaining('put a <ModalScope> inside it')]);
  expect(uikit.refusals.splice(0)).toHaveLength(1);
  await run(modals.dismiss);
  expect(seen.result).toBe(false);
});
