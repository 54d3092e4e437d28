'use client';

import { useLayoutEffect, useSyncExternalStore } from 'react';
import { Animated, type StyleProp, StyleSheet, type ViewStyle } from 'react-native';
import { useColors } from '../device/look.js';
import { type Motion, useProgress } from './use-progress.js';

/** The modals and flows that ask for a dim backdrop, oldest first. */
let askers: string[] = [];
const listeners = new Set<() => void>();

function setAskers(next: string[]) {
  askers = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

const useAskers = (select: () => boolean) => useSyncExternalStore(subscribe, select, select);

interface Props {
  id: string;
  /** The flow whose step this is. Its curtain dims for all of its steps, so that nothing blinks between them. */
  flow?: string;
  dim: boolean;
  motion: Motion;
  style: StyleProp<ViewStyle>;
}

/** Only the topmost one shows, so a stack is no darker than a single modal. */
export function Backdrop({ id, flow, dim, motion, style }: Props) {
  const hasCurtain = useAskers(() => flow !== undefined && askers.includes(flow));
  const isTopmost = useAskers(() => askers.at(-1) === id);
  const asks = dim && !hasCurtain;
  useLayoutEffect(() => {
    if (!asks) return;
    setAskers([...askers, id]);
    return () => setAskers(askers.filter((other) => other !== id));
  }, [asks, id]);

  const progress = useProgress(isTopmost, motion);
  const opacity = progress.interpolate({ inputRange: [0, 1], outputRange: [0, 1], extrapolate: 'clamp' });
  const color = { backgroundColor: useColors().backdrop };
  return <Animated.View testID="modal-dim" style={[StyleSheet.absoluteFill, color, style, { opacity }]} />;
}
