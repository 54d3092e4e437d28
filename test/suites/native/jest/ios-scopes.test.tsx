import { ModalScope, useModals } from 'modal-machine/native';
import { createContext, Fragment, StrictMode, useContext } from 'react';
import { Modal, Text } from 'react-native';
import { input, pass, press, run, start, titles, type } from './rig/app';
import { uikit } from './rig/ios';

const Name = createContext('no context');
const Named = () => <Text role="heading">{useContext(Name)}</Text>;

/** A scope with a context of its own, and the manager that hooks give below it. */
function makeScope(name) {
  const scope = {};
  function Capture() {
    scope.modals = useModals();
    return null;
  }
  scope.element = (
    <Name.Provider value={name}>
      <ModalScope>
        <Capture />
      </ModalScope>
    </Name.Provider>
  );
  return scope;
}

describe.each([
  ['plain', Fragment],
  ['StrictMode', StrictMode],
])('scopes on iOS (%s)', (_, wrapper) => {
  test("a scope's modal sees its contexts, and the provider's modals stack above it", async () => {
    const scope = makeScope('page');
    const { modals } = start({ wrapper, children: scope.element });
    const lower = await run(() => scope.modals.open(Named));
    await run(() => modals.prompt('Global'));
    expect(titles()).toEqual(['page', 'Global']);
    await type('kept');
    await run(lower.handle.dismiss);
    expect(input()).toHaveDisplayValue('kept');
    await press('OK');
    expect(uikit.log).toEqual(['present', 'dismiss']);
  });

  test("a scope's modal waits for the provider's that is leaving", async () => {
    const scope = makeScope('page');
    const { modals } = start({ wrapper, children: scope.element });
    await run(() => modals.alert('Global').outcome.then(() => scope.modals.open(Named)));
    await press('OK');
    expect([titles(), uikit.log]).toEqual([['page'], ['present', 'dismiss', 'present']]);
  });

  test("a page's scope that opens above the provider's modal is shown in that one's window", async () => {
    const scope = makeScope('page');
    const { modals } = start({ wrapper, children: scope.element });
    await run(() => modals.alert('Global'));
    await run(() => scope.modals.open(Named));
    expect([titles(), uikit.log]).toEqual([['Global', 'no context'], ['present']]);
  });

  test('modals that open in one tick, in a scope and out of it, keep their order', async () => {
    const scope = makeScope('page');
    const { modals } = start({ wrapper, children: scope.element });
    await run(() => [modals.alert('Global'), scope.modals.open(Named)]);
    expect(titles()).toEqual(['Global', 'page']);
  });

  test('a scope inside a modal presents from that modal, and both can end at once', async () => {
    const scope = makeScope('form');
    const { modals } = start({ wrapper });
    const outer = await run(() => modals.open(() => scope.element).then(() => uikit.depth));
    await run(() => scope.modals.open(Named));
    expect([titles(), uikit.depth]).toEqual([['form'], 2]);
    await run(modals.dismissAll, 1500);
    expect(outer.result).toBe(0);
  });

  test("a scope inside the app's own Modal presents from there", async () => {
    const scope = makeScope('sheet');
    start({ wrapper, children: <Modal>{scope.element}</Modal> });
    await pass();
    await run(() => scope.modals.open(Named));
    expect([titles(), uikit.depth]).toEqual([['sheet'], 2]);
    await run(scope.modals.dismiss);
  });

  test('a modal opened as a scope unmounts waits for that window to leave', async () => {
    const scope = makeScope('page');
    const { modals, rerender } = start({ wrapper, children: scope.element });
    const scoped = await run(() => scope.modals.open(Named).outcome);
    await run(() => [rerender(null), modals.alert('Next')]);
    expect(scoped.result).toEqual({ status: 'dismissed', reason: 'unmount' });
    expect([titles(), uikit.log]).toEqual([['Next'], ['present', 'dismiss', 'present']]);
  });

  test("the provider's modal outlives the scope whose window it was in", async () => {
    const scope = makeScope('page');
    const { modals, rerender } = start({ wrapper, children: scope.element });
    await run(() => scope.modals.open(Named));
    const global = await run(() => modals.confirm('Global'));
    await run(() => rerender(null));
    expect(titles()).toEqual(['Global']);
    await press('OK');
    expect(global.result).toBe(true);
  });
});
