import type { ShellSettings } from '../core/control.js';
import { describe, fault } from '../core/errors.js';

const POSITIONS = ['center', 'top', 'bottom', 'left', 'right', 'fullscreen'];
const ANIMATIONS = ['fade', 'zoom', 'slide', 'none'];

function checkChoice(name: string, value: string, choices: string[]) {
  if (!choices.includes(value)) throw fault(`\`settings.${name}\` is ${describe(value)}. Use ${choices.join(', ')}.`);
}

export function withDefaults(settings: ShellSettings = {}) {
  const { position = 'center', dim = true, lockScroll = true } = settings;
  const { animation = position === 'center' ? 'zoom' : position === 'fullscreen' ? 'fade' : 'slide' } = settings;
  return { ...settings, position, animation, dim, lockScroll };
}

export function checkSettings({ position, animation }: ReturnType<typeof withDefaults>) {
  checkChoice('position', position, POSITIONS);
  checkChoice('animation', animation, ANIMATIONS);
}

export const classes = (own: string, added: string | undefined) => (added ? `${own} ${added}` : own);
