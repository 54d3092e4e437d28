'use client';

import { type ComponentRef, useEffect, useRef } from 'react';
import { AccessibilityInfo, Platform, type View } from 'react-native';

/** A flow's layout and its step may both show that work is pending. */
const justSaid = new Set<string>();

/** Has a screen reader speak this text when it appears. iOS has no live regions. */
export function useAnnouncement(text: string | undefined) {
  useEffect(() => {
    if (!text || justSaid.has(text)) return;
    justSaid.add(text);
    void Promise.resolve().then(() => justSaid.clear());
    AccessibilityInfo.announceForAccessibility(text);
  }, [text]);
}

export function moveReaderTo(view: ComponentRef<typeof View> | null) {
  // On the web this moves the keyboard's focus, away from an input that has just taken it.
  if (view && Platform.OS !== 'web') AccessibilityInfo.sendAccessibilityEvent(view, 'focus');
}

/** A screen reader moves to a new window by itself, but not to another modal in the same one. */
export function useReaderFocus(isCurrent: boolean) {
  const view = useRef<ComponentRef<typeof View>>(null);
  useEffect(() => {
    if (isCurrent) moveReaderTo(view.current);
  }, [isCurrent]);
  return view;
}
