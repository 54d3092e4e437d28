'use client';

import { useLayoutEffect } from 'react';
import { Keyboard } from 'react-native';

/** An input that is covered or put away would go on taking keys. As the first child, this runs before `autoFocus`. */
export function DismissKeyboard({ unless = false }: { unless?: boolean }) {
  // biome-ignore lint/correctness/useExhaustiveDependencies: once, as it mounts
  useLayoutEffect(() => void (unless || Keyboard.dismiss()), []);
  return null;
}
