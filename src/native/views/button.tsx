'use client';

import type { ReactNode } from 'react';
import { ActivityIndicator, Pressable, StyleSheet, Text } from 'react-native';
import { useColors } from '../device/look.js';

interface Props {
  /** @default 'quiet' */
  tone?: 'quiet' | 'accent' | 'danger';
  /** Its own press is being worked on. */
  busy?: boolean;
  onPress(): void;
  children: ReactNode;
}

export function Button({ tone = 'quiet', busy = false, onPress, children }: Props) {
  const colors = useColors();
  const color = tone === 'quiet' ? colors.text : colors.onAccent;
  return (
    <Pressable
      role="button"
      aria-busy={busy}
      onPress={onPress}
      style={({ pressed }) => [styles.button, { backgroundColor: colors[tone] }, pressed && styles.pressed]}
    >
      {busy && <ActivityIndicator aria-hidden color={color} />}
      <Text style={[styles.label, { color }]}>{children}</Text>
    </Pressable>
  );
}

const styles = StyleSheet.create({
  button: {
    flexDirection: 'row',
    flexGrow: 1,
    alignItems: 'center',
    justifyContent: 'center',
    gap: 8,
    minWidth: 88,
    maxWidth: '100%',
    minHeight: 48,
    paddingHorizontal: 16,
    paddingVertical: 10,
    borderRadius: 12,
  },
  pressed: { opacity: 0.6 },
  label: { flexShrink: 1, fontSize: 16, fontWeight: '600', textAlign: 'center' },
});
