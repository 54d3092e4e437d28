'use client';

import { createContext, useContext } from 'react';
import { Platform, StatusBar, useColorScheme } from 'react-native';

export interface Insets {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

export interface Look {
  /** The colours of the default shell and the built-ins. @default the system's */
  colorScheme?: 'light' | 'dark';
  /** The safe area, as `useSafeAreaInsets()` gives it. @default room for the system bars of an upright phone */
  insets?: Partial<Insets>;
}

export const LookContext = createContext<Look>({});

const light = {
  backdrop: 'rgba(9, 9, 11, 0.45)',
  panel: '#ffffff',
  text: '#18181b',
  muted: '#5b5b66',
  line: '#8e8e99',
  quiet: '#f0f0f3',
  accent: '#2f55e0',
  danger: '#c9252d',
  error: '#c9252d',
  onAccent: '#ffffff',
};

const dark: typeof light = {
  backdrop: 'rgba(0, 0, 0, 0.6)',
  panel: '#202024',
  text: '#f4f4f5',
  muted: '#b0b0ba',
  line: '#73737e',
  quiet: '#34343a',
  accent: '#4266eb',
  danger: '#d3333b',
  error: '#ff8f8f',
  onAccent: '#ffffff',
};

export function useColors() {
  const system = useColorScheme();
  return (useContext(LookContext).colorScheme ?? system) === 'dark' ? dark : light;
}

const none: Insets = { top: 0, right: 0, bottom: 0, left: 0 };

/** React Native has deprecated `SafeAreaView`, and offers no stable way to measure. */
function guessInsets() {
  if (Platform.OS === 'ios') return { top: 62, bottom: 34 };
  if (Platform.OS === 'android') return { top: StatusBar.currentHeight ?? 24, bottom: 48 };
  return none;
}

export const useInsets = () => ({ ...none, ...(useContext(LookContext).insets ?? guessInsets()) });
