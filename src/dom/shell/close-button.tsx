'use client';

import type { ShellSettings } from '../../core/contract/control.js';
import { bindingOf } from '../../core/runtime/create-manager.js';
import type { ModalEntry } from '../../core/runtime/entry.js';
import { useModals } from '../../react/hooks.js';

interface Props {
  id: string;
  dismiss(reason: 'cancel' | 'escape' | 'backdrop' | 'swipe'): void;
  settings: ShellSettings;
  label: string;
}

/**
 * The close button, if the settings ask for one. A touch screen reader can neither press Escape, find the backdrop
 * nor swipe, so on a touch screen an unseen button stands in for the first of these that the modal allows.
 */
export function CloseButton({ id, dismiss, settings, label }: Props) {
  const { runtime } = bindingOf(useModals());
  const { closeOnEscape = true, closeOnBackdrop = true } = (runtime.entries.get(id) as ModalEntry)?.options ?? {};
  const standsFor = closeOnEscape ? 'escape' : closeOnBackdrop ? 'backdrop' : settings.swipeToDismiss && 'swipe';
  const reason = settings.closeButton ? 'cancel' : navigator.maxTouchPoints > 0 && standsFor;
  return (
    reason && (
      <button
        type="button"
        className={settings.closeButton ? 'mm-close' : 'mm-dismiss'}
        tabIndex={settings.closeButton ? undefined : -1}
        aria-label={label}
        onClick={() => dismiss(reason)}
      >
        ×
      </button>
    )
  );
}
