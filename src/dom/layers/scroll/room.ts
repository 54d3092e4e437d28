/** Whether an element has room to scroll under a finger that moves this way. Right and down are positive. */
export function canScroll(node: Element, isSideways: boolean, sign: number) {
  const { overflowX, overflowY, direction, flexDirection } = getComputedStyle(node);
  const range = isSideways ? node.scrollWidth - node.clientWidth : node.scrollHeight - node.clientHeight;
  // These count up to 0.
  const isReversed = isSideways ? direction === 'rtl' : flexDirection === 'column-reverse';
  const offset = (isSideways ? node.scrollLeft : node.scrollTop) + (isReversed ? range : 0);
  return /auto|scroll/.test(isSideways ? overflowX : overflowY) && (sign > 0 ? offset : range - offset) >= 1;
}
