import { Platform } from 'react-native';
import { type Actor, createActor } from 'xstate';
import { screenMachine } from '../../../machines/screen.js';
import { warn } from '../../core/contract/errors.js';

const warnOfRefusal = () =>
  warn(
    screenMachine,
    'iOS did not present a modal. If a native modal of your own is open, put a <ModalScope> inside it.',
  );

let screen: Actor<typeof screenMachine> | undefined;

/** There is one screen, whatever the number of managers. It starts on first use. */
export function getScreen() {
  const input = { isIos: Platform.OS === 'ios' };
  screen ??= createActor(screenMachine.provide({ actions: { warnOfRefusal } }), { input }).start();
  return screen;
}
