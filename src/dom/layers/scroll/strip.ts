// No element can be painted in the gutter that a scrollbar has left. Chromium fills it with the page's background
// colour, but not with its images. So the colour is dimmed, and an image of the true one keeps the page as it was.
import { all, listen, observe, windowOf } from '../listen.js';

const alphaOf = (colour: string) => Number(/(?:a\(.*,|\/)(.*)\)/.exec(colour)?.[1] ?? 1);

const over = (top: string, bottom: string) =>
  `color-mix(in srgb,rgb(from ${top} r g b/1) ${alphaOf(top) * 100}%,${bottom})`;

/** Gives the strip the colour that it would have under a layer's backdrop, and gives the way to undo that. */
export function dimStrip(host: Element) {
  const { documentElement: html, body } = host.ownerDocument;
  const window = windowOf(host);
  let tint: Animation | undefined;

  function paint() {
    tint?.cancel();
    const backdrop = host.querySelector('.mm-backdrop');
    const own = getComputedStyle(html);
    if (!backdrop || !/stable/.test(own.scrollbarGutter)) return;
    const owner = alphaOf(own.backgroundColor) > 0 || own.backgroundImage !== 'none' ? html : body;
    const { backgroundColor, backgroundImage, backgroundSize, backgroundRepeat } = getComputedStyle(owner);
    const page = over(backgroundColor, 'Canvas');
    const look = {
      backgroundColor: over(getComputedStyle(backdrop).backgroundColor, page),
      backgroundImage: `${backgroundImage},linear-gradient(${page},${page})`,
      backgroundSize: `${backgroundSize},auto`,
      backgroundRepeat: `${backgroundRepeat},repeat`,
    };
    // Unlike a style, an animation sets off none of the page's transitions.
    tint = owner.animate([look, look], { fill: 'forwards' });
  }

  // By then the layer has its backdrop.
  const frame = window.requestAnimationFrame?.(paint);
  return all(
    // A large page's gutter comes late. The theme may be changed from within the modal, and may take a while to arrive.
    observe([html, body], { attributes: true }, paint),
    listen(html, { transitionend: ({ target }) => (target === html || target === body) && paint() }),
    () => {
      window.cancelAnimationFrame?.(frame);
      tint?.cancel();
    },
  );
}
