import type { StyleProp, ViewStyle } from 'react-native';
import type { ShellSettings } from '../../core/contract/control.js';
import { describe, fault } from '../../core/contract/errors.js';
import { checkSettings, expectOneOf, withDefaults } from '../../react/settings.js';

/** How the default shell's animation moves. */
export type ShellTransition =
  | {
      type: 'timing';
      /** In milliseconds. An exit takes 800 at most, or `closeDelay` at most. @default 250 in, 180 out */
      duration?: number;
      /** @default slowing down on the way in, speeding up on the way out */
      easing?: (fraction: number) => number;
    }
  | {
      /** Plays the entrance. The exit is timed, so that no `await` waits for a spring to come to rest. */
      type: 'spring';
      /** @default 300 */
      stiffness?: number;
      /** @default 26 */
      damping?: number;
      /** @default 1 */
      mass?: number;
    };

// Importing the native entry adds these wherever settings are typed: calls, built-ins, definitions and defaults.
declare module '../../core/contract/control.js' {
  interface ShellSettings {
    /** Custom timing, or a spring. React Native only. @default { type: 'timing' } */
    transition?: ShellTransition;
    /** Keeps the panel above the keyboard. React Native only. @default true */
    avoidKeyboard?: boolean;
    /** Added to the panel. React Native only. */
    style?: StyleProp<ViewStyle>;
    /** Added to the backdrop. React Native only. */
    backdropStyle?: StyleProp<ViewStyle>;
  }
}

/** The native driver would take these, and never finish. */
function checkTransition(transition: ShellTransition) {
  expectOneOf('transition.type', transition.type, ['timing', 'spring']);
  for (const [name, value] of Object.entries(transition)) {
    if (value === undefined || !['duration', 'stiffness', 'damping', 'mass'].includes(name)) continue;
    const mayBeZero = name === 'duration';
    if (Number.isFinite(value) && (mayBeZero ? Number(value) >= 0 : Number(value) > 0)) continue;
    const wanted = mayBeZero ? 'milliseconds from 0 up' : 'a number above 0';
    throw fault(`\`settings.transition.${name}\` is ${describe(value)}. Pass ${wanted}.`);
  }
}

/** Checks settings, and fills their gaps. */
export function readSettings(given: ShellSettings) {
  const settings = withDefaults(given);
  const transition: ShellTransition = given.transition ?? { type: 'timing' };
  checkSettings(settings);
  checkTransition(transition);
  return { ...settings, avoidKeyboard: given.avoidKeyboard ?? true, transition };
}
