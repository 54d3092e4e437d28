import { listen, windowOf } from '../layers/listen.js';

/** Roughly how light a computed colour is, from 0 to 1. A transparent one has no lightness. */
function lightnessOf(colour: string) {
  const [first = NaN, green = NaN, , alpha] = colour.match(/[\d.]+/g)?.map(Number) ?? [];
  if (alpha === 0) return NaN;
  return colour.startsWith('rgb') ? green / 255 : colour.startsWith('l') ? first / 100 : first;
}

/** A layer inherits the page's `color-scheme`. Many a dark page declares none, so this marks it by its colours. */
export function followScheme(host: HTMLElement) {
  const system = windowOf(host).matchMedia?.('(prefers-color-scheme: dark)');
  if (!system) return;
  function change() {
    const { color, colorScheme } = getComputedStyle(host.parentElement ?? host);
    // A light app may lie on a dark ground, so that counts only where the system is dark too.
    const isDarkGround = system.matches && lightnessOf(getComputedStyle(host.ownerDocument.body).backgroundColor) < 0.3;
    host.toggleAttribute('data-mm-dark', colorScheme === 'normal' && (lightnessOf(color) > 0.6 || isDarkGround));
  }
  change();
  return listen(system, { change });
}
