import { screen } from '@testing-library/react-native';
import { DefaultShell, defineModal, ModalScope, useModalController } from 'modal-machine/native';
import { createContext, useContext } from 'react';
import {
  AccessibilityInfo,
  Button,
  DeviceEventEmitter,
  Keyboard,
  KeyboardAvoidingView,
  Platform,
  Text,
  TextInput,
  View,
} from 'react-native';
import { deferred, pass, press, pressBack, run, start, titles, type, windows } from './rig/app';
import { renameFlow } from './rig/flows';

Platform.OS = 'android';

const Heading = ({ text }) => <Text role="heading">{text}</Text>;
const panel = () => screen.getByTestId('modal-panel');

afterEach(jest.clearAllMocks);

test.each([
  [undefined, 300],
  [false, 0],
])('with avoidKeyboard: %s, a keyboard of 300 points takes %s from the panel', async (avoidKeyboard, paddingBottom) => {
  const { modals } = start();
  await run(() => modals.prompt('Name', { settings: { avoidKeyboard } }));
  const room = () => screen.UNSAFE_getByType(KeyboardAvoidingView).find((node) => node.type === 'View');
  await run(() => room().props.onLayout({ persist() {}, nativeEvent: { layout: { y: 0, height: 800 } } }));
  await run(() => DeviceEventEmitter.emit('keyboardDidShow', { endCoordinates: { screenY: 500, height: 300 } }));
  expect(room()).toHaveStyle({ paddingBottom });
  await run(() => DeviceEventEmitter.emit('keyboardDidHide', {}));
});

test('a prompt takes the keyboard after its entrance, gives it up when covered, and takes it back', async () => {
  const dismiss = jest.spyOn(Keyboard, 'dismiss');
  const { focus } = TextInput.prototype;
  const { modals } = start();
  await run(() => modals.prompt('Name'), 0);
  expect(focus).not.toHaveBeenCalled();
  await pass();
  expect(focus).toHaveBeenCalledTimes(1);
  dismiss.mockClear();
  await run(() => modals.alert('Above'));
  expect(dismiss).toHaveBeenCalledTimes(1);
  await press('OK');
  expect(focus).toHaveBeenCalledTimes(2);
});

test('a screen reader is led to each modal that comes to the top', async () => {
  const { modals } = start();
  await run(() => modals.alert('Below', { label: 'below' }));
  await run(() => modals.alert('Above', { label: 'above' }));
  await press('OK');
  const visited = AccessibilityInfo.sendAccessibilityEvent.mock.calls.map(([view]) => view.props['aria-label']);
  expect(visited).toEqual(['below', 'above', 'below']);
});

test("the provider's insets and colour scheme, and a call's styles, reach the panel", async () => {
  const insets = { bottom: 11 };
  const { modals } = start({ provider: { insets, colorScheme: 'dark' } });
  await run(() => modals.alert('Sheet', { settings: { position: 'bottom', style: [{ maxWidth: 300 }] } }));
  expect(panel()).toHaveStyle({ paddingBottom: 31, backgroundColor: '#202024', maxWidth: 300 });
});

test('a flow shows progress while its task runs, and offers Back where it can go back', async () => {
  const { modals } = start();
  const save = deferred();
  await run(() => modals.run(renameFlow(() => save)));
  expect(screen.queryByRole('button', { name: 'Back' })).toBeNull();
  await press('OK');
  await press('Back');
  expect(titles()).toEqual(['Rename?']);
  await press('OK');
  await type('Atlas');
  await press('OK');
  expect(screen.getByRole('progressbar', { name: 'Working…' })).toBeOnTheScreen();
  expect(AccessibilityInfo.announceForAccessibility).toHaveBeenLastCalledWith('Working…');
  await run(save.resolve);
  expect([titles(), screen.queryByRole('progressbar')]).toEqual([['Saved'], null]);
});

test("lazy code shows progress, and Android's Back gives up on it", async () => {
  const { modals } = start();
  const code = deferred();
  const lazy = defineModal({ id: 'lazy', load: () => code });
  const first = await run(() => modals.open(lazy, { text: 'First' }));
  expect(screen.getByRole('progressbar')).toBeOnTheScreen();
  await pressBack();
  expect([first.result, windows().length]).toEqual([null, 0]);

  await run(() => modals.open(lazy, { text: 'Late' }));
  await run(() => modals.alert('Prompt'));
  await run(() => code.resolve({ default: Heading }));
  expect(titles()).toEqual(['Prompt', 'Late']);
});

test("a custom shell gets the native modal and Android's Back, and may wrap the default one", async () => {
  const Sheet = (props) => <DefaultShell {...props} settings={{ style: { margin: props.settings.gap } }} />;
  const Plain = ({ children }) => <View>{children}</View>;
  const { modals } = start();
  await run(() => modals.alert('Wrapped', { shell: Sheet, settings: { gap: 9 } }));
  expect(panel()).toHaveStyle({ margin: 9 });
  await run(() => modals.alert('Plain', { shell: Plain, closeDelay: 0 }));
  await pressBack();
  expect(titles()).toEqual(['Wrapped']);
});

test('a flow holds the screen through its task, in a shell that wraps the default one and in any other', async () => {
  const { modals } = start({ provider: { shell: (props) => <DefaultShell {...props} /> } });
  await run(() => modals.run(renameFlow(deferred)));
  await press('OK');
  await press('OK');
  expect(screen.getByRole('progressbar')).toBeOnTheScreen();
  await run(screen.unmount);

  const plain = start({ provider: { shell: ({ children }) => children }, defaults: { closeDelay: 0 } });
  await run(() => plain.modals.run(renameFlow(deferred)));
  await press('OK');
  await press('OK');
  expect(screen.getByRole('progressbar')).toBeOnTheScreen();
  expect(windows().length).toBe(1);
});

test('bare content renders in place, unless that would hide it beneath a native modal', async () => {
  const { modals } = start();
  await run(() => modals.open(Heading, { text: 'In place' }, { shell: null }));
  expect([titles(), windows().length]).toEqual([['In place'], 0]);
  await run(() => modals.alert('Dialog'));
  await run(() => modals.open(Heading, { text: 'Above' }, { shell: null }));
  expect(windows()[0]).toHaveTextContent('DialogOKAbove');
});

test("on Android a scope's owned modal sees its contexts above the provider's, and follows its props", async () => {
  const Name = createContext('none');
  const Greeting = ({ word }) => <Heading text={`${word} ${useContext(Name)}`} />;
  const Owner = (props) => <Button title="Greet" onPress={useModalController(Greeting, props).open} />;
  const page = (word) => (
    <Name.Provider value="Ada">
      <ModalScope>
        <Owner word={word} />
      </ModalScope>
    </Name.Provider>
  );
  const { modals, rerender } = start({ children: page('Hello') });
  await run(() => modals.alert('Global'));
  await press('GREET');
  await run(() => rerender(page('Goodbye')));
  expect([titles(), windows().length]).toEqual([['Goodbye Ada', 'Global'], 2]);
  await run(() => rerender(null));
  expect([titles(), windows().length]).toEqual([['Global'], 1]);
});

test('opening one more modal renders no other content', async () => {
  const Content = jest.fn(() => null);
  const { modals } = start();
  await run(() => modals.open(Content));
  Content.mockClear();
  await run(() => modals.alert('Above'));
  await press('OK');
  expect(Content).not.toHaveBeenCalled();
});
