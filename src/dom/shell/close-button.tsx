'use client';

import type { ModalControl, ShellSettings } from '../../core/contract/control.js';
import { bindingOf } from '../../core/runtime/create-manager.js';
import type { ModalEntry } from '../../core/runtime/entry.js';
import { useModals } from '../../react/hooks.js';

interface Props {
  modal: ModalControl;
  settings: ShellSettings;
  label: string;
}

/** Inline, since it must hold without styles.css. */
const UNSEEN = { position: 'absolute', width: 1, height: 1, padding: 0, border: 0, opacity: 0 } as const;

/**
 * The close button, if the settings ask for one. A touch screen reader can neither press Escape, find the backdrop
 * nor swipe, so on a touch screen an unseen button stands in for the first of these that the modal allows.
 */
export function CloseButton({ modal: { id, dismiss }, settings, label }: Props) {
  const { runtime } = bindingOf(useModals());
  const button = { type: 'button', 'aria-label': label } as const;
  if (settings.closeButton) {
    return (
      <button {...button} className="mm-close" onClick={dismiss}>
        <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
          <path d="m3.5 3.5 9 9m0-9-9 9" stroke="currentColor" strokeWidth="1.5" strokeLinecap="round" />
        </svg>
      </button>
    );
  }
  const { closeOnEscape = true, closeOnBackdrop = true } = (runtime.entries.get(id) as ModalEntry)?.options ?? {};
  const reason = closeOnEscape ? 'escape' : closeOnBackdrop ? 'backdrop' : settings.swipeToDismiss && 'swipe';
  if (!reason || !navigator.maxTouchPoints) return null;
  return <button {...button} className="mm-dismiss" style={UNSEEN} tabIndex={-1} onClick={() => dismiss(reason)} />;
}
