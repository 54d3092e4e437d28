const CANDIDATE =
  'a[href],button,input,select,textarea,summary,[controls],[tabindex],' +
  '[contenteditable]:not([contenteditable=false])';

/** The elements within a node as they are rendered: through open shadow roots and their slots. */
function rendered(node: Element): Element[] {
  const assigned = (node as HTMLSlotElement).assignedElements?.();
  const children = assigned?.length ? assigned : [...(node.shadowRoot ?? node).children];
  return children.flatMap((child) => (child.matches('[inert]') ? [] : [child, ...rendered(child)]));
}

const rankOf = (node: Element) => Number(node.getAttribute('tabindex')) || Infinity;

/** Test DOMs cannot tell what shows. */
const shows = (node: Element) => node.checkVisibility?.({ visibilityProperty: true }) ?? !node.closest('[hidden]');

/** Where Tab would stop, in its order. The browser has the last word: try each, until one takes focus. */
export function tabStops(panel: Element) {
  const stops = rendered(panel).filter(
    (node) => node.matches(CANDIDATE) && !node.matches(':disabled,[type=hidden]') && rankOf(node) > 0 && shows(node),
  ) as HTMLInputElement[];
  const isPassedOver = ({ type, name, form, checked }: HTMLInputElement) =>
    type === 'radio' &&
    name &&
    !checked &&
    stops.some((other) => other.checked && other.name === name && other.form === form);
  return stops.filter((stop) => !isPassedOver(stop)).sort((a, b) => rankOf(a) - rankOf(b)) as HTMLElement[];
}
