'use client';

import { type FocusEvent, type MouseEvent, useContext, useEffect, useLayoutEffect, useRef } from 'react';
import type { ShellProps } from '../../core/contract/control.js';
import { misuse } from '../../core/contract/misuse.js';
import { ShellContext } from '../../react/context.js';
import { checkSettings, withDefaults } from '../../react/settings.js';
import { enter, focusedIn, focusFirst, isFocusLost, wrap } from '../layers/input/focus.js';
import { classes, contained, isOnTop, LayerPortal } from '../layers/layer.js';
import { leavingAbove } from '../layers/layers.js';
import { isInPopup } from '../layers/neighbours.js';
import { afterAnimations } from './animations.js';
import { CloseButton } from './close-button.js';
import { fitPanel } from './fit.js';
import { nameByContent, watchContent } from './naming.js';
import { followScheme } from './scheme.js';
import { swipeToDismiss } from './swipe.js';

/** The shell of modals that name none: a backdrop and a panel above an inert page. A shell of your own can wrap it. */
export function DefaultShell({ modal, settings: given, aria: givenAria, children }: ShellProps) {
  const link = useContext(ShellContext);
  if (!link) throw misuse('shell');
  const settings = withDefaults(given);
  checkSettings(settings);
  const { position, animation, dim, lockScroll, initialFocus, backdropClassName } = settings;
  const { id, state, isOpen, dismiss, entered, exited } = modal;
  const aria = givenAria ?? link.aria;

  const panelRef = useRef<HTMLDivElement>(null);
  const backdropRef = useRef<HTMLDivElement>(null);
  const takeFocus = () => panelRef.current && isOnTop(panelRef.current) && enter(panelRef.current, initialFocus);

  link.willReport();
  useLayoutEffect(
    () => link.entry.keepCurtain?.({ dim, lockScroll, animation, backdropClassName }),
    [link, dim, lockScroll, animation, backdropClassName],
  );

  useLayoutEffect(() => {
    const panel = panelRef.current as HTMLElement;
    nameByContent(panel, aria);
    return watchContent(panel, () => {
      nameByContent(panel, aria);
      if (isOnTop(panel) && isFocusLost(panel.ownerDocument)) focusFirst([panel]);
    });
  }, [aria]);

  useLayoutEffect(() => followScheme(panelRef.current?.parentNode as HTMLElement), []);
  useLayoutEffect(() => fitPanel(panelRef.current as HTMLElement), []);

  useLayoutEffect(() => {
    const own = [panelRef.current, backdropRef.current] as [Element, Element];
    return isOpen ? afterAnimations(own, entered) : afterAnimations([...own, ...leavingAbove(own[0])], exited);
  }, [isOpen, entered, exited]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: once for each time that it is shown
  useLayoutEffect(() => void takeFocus(), []);

  useEffect(() => {
    const panel = panelRef.current;
    if (panel && settings.swipeToDismiss) return swipeToDismiss(panel, position, () => dismiss('swipe'));
  }, [settings.swipeToDismiss, position, dismiss]);

  // A press that closes a popup has done its job.
  const closesPopup = useRef(false);
  const backdropEvents = {
    onPointerDownCapture({ currentTarget }: MouseEvent) {
      closesPopup.current = isInPopup(currentTarget.parentNode as HTMLElement, focusedIn(currentTarget.ownerDocument));
    },
    // Focus stays where it is, in case the dismissal is refused.
    onMouseDownCapture: (event: MouseEvent) => closesPopup.current || event.preventDefault(),
    onClickCapture: () => closesPopup.current || dismiss('backdrop'),
  };

  // Guards see focus leave an iframe or the last part of a date input, which no Tab handler can.
  const guard = (end: 'start' | 'end') => {
    const onFocus = ({ relatedTarget }: FocusEvent) => panelRef.current && wrap(panelRef.current, end, relatedTarget);
    // biome-ignore lint/a11y: it only passes focus on
    return <span tabIndex={0} onFocus={onFocus} />;
  };

  const handle = settings.swipeToDismiss && <div className="mm-handle" />;
  const shared = { ...contained, 'data-state': state, 'data-position': position, 'data-animation': animation };
  return (
    <LayerPortal
      {...{ id, dim, lockScroll, takeFocus }}
      flow={link.entry.flow}
      container={link.config.container}
      leaving={!isOpen}
      onEscape={() => dismiss('escape')}
    >
      <div {...shared} {...backdropEvents} ref={backdropRef} className={classes('mm-backdrop', backdropClassName)} />
      {guard('start')}
      {/* biome-ignore lint/a11y/useAriaPropsSupportedByRole: `aria` has the role */}
      <div
        {...shared}
        {...aria}
        ref={panelRef}
        className={classes('mm-panel', settings.className)}
        aria-modal
        tabIndex={-1}
        data-swipe={settings.swipeToDismiss ? '' : undefined}
      >
        {position === 'bottom' && handle}
        <CloseButton {...{ id, dismiss, settings }} label={link.config.labels.close} />
        {children}
        {position === 'top' && handle}
      </div>
      {guard('end')}
    </LayerPortal>
  );
}
