'use client';

import { useEffect, useMemo, useState } from 'react';
import { Animated, PanResponder } from 'react-native';
import type { ModalControl } from '../../core/contract/control.js';
import type { Position } from '../../react/settings.js';
import { useReducedMotion } from '../device/reduced-motion.js';
import { along, exitAt } from './positions.js';
import { driver } from './use-progress.js';

/** A swipe counts when it is this long, in points. */
const FAR = 96;
/** So does a shorter one that is this fast, in points a millisecond, unless it is only the jitter of a tap. */
const FAST = 0.5;
const JITTER = 16;

/** Lets a finger drag the panel toward its edge. `drag` is the offset along that axis. */
export function useSwipe(position: Position, { isOpen, dismiss }: ModalControl) {
  const [drag] = useState(() => new Animated.Value(0));
  const isStill = useReducedMotion();

  const handlers = useMemo(() => {
    const exit = exitAt(position);
    const springBack = () =>
      isStill
        ? drag.setValue(0)
        : Animated.spring(drag, {
            toValue: 0,
            stiffness: 400,
            damping: 40,
            overshootClamping: true,
            ...driver(),
          }).start();
    return PanResponder.create({
      // `Modal` claims each touch that starts unclaimed, and nothing inside it is asked again when the finger moves.
      // Buttons, inputs and list rows are asked first, and keep theirs.
      onStartShouldSetPanResponder: () => true,
      onShouldBlockNativeResponder: () => false,
      onPanResponderMove: (_, { dx, dy }) => drag.setValue(exit.sign * Math.max(0, along(exit, dx, dy))),
      onPanResponderTerminate: springBack,
      onPanResponderRelease(_, { dx, dy, vx, vy }) {
        const [distance, speed] = [along(exit, dx, dy), along(exit, vx, vy)];
        // It may be refused.
        springBack();
        if ((distance > FAR && speed > -FAST) || (distance > JITTER && speed > FAST)) dismiss('swipe');
      },
    }).panHandlers;
  }, [position, drag, dismiss, isStill]);

  // The exit starts from where the finger let go.
  useEffect(() => {
    if (!isOpen) drag.stopAnimation();
  }, [isOpen, drag]);

  return { drag, handlers };
}
