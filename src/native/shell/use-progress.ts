'use client';

import { useEffect, useState } from 'react';
import { Animated, Easing, Platform } from 'react-native';
import { REPORT_CAP } from '../../../machines/modal-setup.js';
import { bindingOf } from '../../core/runtime/create-manager.js';
import { useModals } from '../../react/hooks.js';
import type { Preset } from '../../react/settings.js';
import { useReducedMotion } from '../device/reduced-motion.js';
import type { ShellTransition } from './settings.js';

/** The web has no native driver, and warns when asked for one. */
export const driver = () => ({ useNativeDriver: Platform.OS !== 'web' });

/** Leaves time to start, and to report the end before the machine stops waiting. */
const LONGEST_EXIT = REPORT_CAP - 200;

export interface Motion {
  animation: Preset;
  transition: ShellTransition;
  closeDelay?: number;
}

/** How a modal moves. A flow has no `closeDelay` of its own, so its curtain is given its latest step's. */
export function useMotion(id: string, { animation, transition, closeDelay }: Motion): Motion {
  const { options } = bindingOf(useModals()).runtime.entries.get(id) ?? {};
  return {
    animation: useReducedMotion() ? 'none' : animation,
    transition,
    closeDelay: closeDelay ?? options?.closeDelay,
  };
}

function enter(progress: Animated.Value, { transition }: Motion) {
  if (transition.type === 'spring') {
    const { stiffness = 300, damping = 26, mass = 1 } = transition;
    return Animated.spring(progress, { toValue: 1, stiffness, damping, mass, ...driver() });
  }
  const { duration = 250, easing = Easing.out(Easing.cubic) } = transition;
  return Animated.timing(progress, { toValue: 1, duration, easing, ...driver() });
}

function exit(progress: Animated.Value, { transition, closeDelay = LONGEST_EXIT }: Motion) {
  const { duration = 180, easing = Easing.in(Easing.quad) } = transition.type === 'timing' ? transition : {};
  return Animated.timing(progress, { toValue: 0, duration: Math.min(duration, closeDelay), easing, ...driver() });
}

/** A value that moves to 1 while `isIn`, and back to 0 afterwards. `onArrived` is called at either end. */
export function useProgress(isIn: boolean, motion: Motion, onArrived?: () => void) {
  const isStill = motion.animation === 'none';
  const [progress] = useState(() => new Animated.Value(isIn && isStill ? 1 : 0));
  // biome-ignore lint/correctness/useExhaustiveDependencies: settings written inline must not restart the animation
  useEffect(() => {
    if (isStill) {
      progress.setValue(isIn ? 1 : 0);
      return onArrived?.();
    }
    const animation = (isIn ? enter : exit)(progress, motion);
    animation.start(({ finished }) => finished && onArrived?.());
    return () => animation.stop();
  }, [isIn, isStill, onArrived, progress]);
  return progress;
}
