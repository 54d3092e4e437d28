import type { ShellSettings } from '../core/contract/control.js';
import { misuse } from '../core/contract/misuse.js';

export type Position = NonNullable<ShellSettings['position']>;
export type Preset = NonNullable<ShellSettings['animation']>;

const PRESET_AT: Record<Position, Preset> = {
  center: 'zoom',
  top: 'slide',
  bottom: 'slide',
  left: 'slide',
  right: 'slide',
  fullscreen: 'fade',
};

export function expectOneOf(name: string, value: unknown, known: unknown[]) {
  if (known.includes(value)) return;
  throw misuse('setting', name, value, known);
}

/** Fills the gaps in the settings that the web and React Native share. */
export function withDefaults(settings: ShellSettings = {}) {
  const { position = 'center', animation = PRESET_AT[position], dim = true, lockScroll = true } = settings;
  return { ...settings, position, animation, dim, lockScroll };
}

export function checkSettings({ position, animation }: ShellSettings) {
  expectOneOf('position', position, Object.keys(PRESET_AT));
  expectOneOf('animation', animation, ['fade', 'zoom', 'slide', 'none']);
}
