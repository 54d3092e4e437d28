export interface Preferences {
  isOpen: boolean;
  side: 'left' | 'right';
}

const KEY = 'modal-machine-devtools';

// Storage may be blocked or full. The panel then forgets, which is no reason to bother anyone.

export function readPreferences(defaultOpen: boolean): Preferences {
  try {
    const { isOpen, side } = JSON.parse(localStorage.getItem(KEY) ?? '{}');
    return { isOpen: Boolean(isOpen ?? defaultOpen), side: side === 'left' ? side : 'right' };
  } catch {
    return { isOpen: defaultOpen, side: 'right' };
  }
}

export function keepPreferences(preferences: Preferences) {
  try {
    localStorage.setItem(KEY, JSON.stringify(preferences));
  } catch {}
}
