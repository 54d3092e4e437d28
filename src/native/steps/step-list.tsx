'use client';

import { type ComponentRef, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { AccessibilityInfo, ActivityIndicator, Animated, Easing, I18nManager, StyleSheet, View } from 'react-native';
import type { Direction } from '../../core/contract/flow-control.js';
import type { StepListProps } from '../../flow/layout/tools.js';
import { useStepperWords } from '../../react/steps/use-stepper-words.js';
import { moveReaderTo, useAnnouncement } from '../device/accessibility.js';
import { DismissKeyboard } from '../device/keyboard.js';
import { useColors } from '../device/look.js';
import { useReducedMotion } from '../device/reduced-motion.js';
import { driver } from '../shell/use-progress.js';

/** The views around a dialog's steps. */
export function StepList({ slots, current, isWaiting, isTop, render, store }: StepListProps) {
  const flow = store.getControl();
  const words = useStepperWords(flow);
  const colors = useColors();
  const [first] = useState(current?.arrival);
  // The step that the dialog opens with has the dialog's entrance, and is announced with it.
  const change = current?.arrival === first ? undefined : current?.arrival;
  const arrival = isWaiting ? undefined : change;
  const { title, name } = flow.steps[flow.position - 1] ?? {};

  useAnnouncement(isWaiting ? words.pending : undefined);
  // biome-ignore lint/correctness/useExhaustiveDependencies: once for each arrival
  useEffect(() => {
    // A name is for the code, and not for the user.
    const text = title === name ? words.place : `${title}, ${words.place}`;
    if (arrival && isTop) AccessibilityInfo.announceForAccessibility(text);
  }, [arrival]);

  return (
    <>
      {change && <DismissKeyboard key={change} unless={!isTop} />}
      {slots.map((slot) => (
        <Step
          key={slot.key}
          isAway={slot.isAway}
          isTop={isTop}
          arrival={slot === current ? arrival : undefined}
          direction={flow.direction}
          isStill={(slot.entry.options.settings as { animation?: string } | undefined)?.animation === 'none'}
        >
          {render(slot)}
        </Step>
      ))}
      {isWaiting && (
        <View accessible role="progressbar" aria-label={words.pending} style={styles.wait}>
          <ActivityIndicator aria-hidden color={colors.muted} />
        </View>
      )}
    </>
  );
}

interface StepProps {
  isAway: boolean;
  isTop: boolean;
  isStill: boolean;
  /** Changes each time that it takes another step's place. */
  arrival: string | undefined;
  direction: Direction;
  children: ReactNode;
}

const SHIFT = 16;

function Step({ isAway, isTop, isStill, arrival, direction, children }: StepProps) {
  const view = useRef<ComponentRef<typeof View>>(null);
  const [progress] = useState(() => new Animated.Value(1));
  const moves = !useReducedMotion() && !isStill;

  // biome-ignore lint/correctness/useExhaustiveDependencies: once for each arrival
  useLayoutEffect(() => {
    if (!arrival) return;
    if (isTop) moveReaderTo(view.current);
    if (!moves) return;
    progress.setValue(0);
    const animation = Animated.timing(progress, {
      toValue: 1,
      duration: 220,
      easing: Easing.out(Easing.cubic),
      ...driver(),
    });
    animation.start();
    return () => progress.setValue(1);
  }, [arrival]);

  // Transforms are not mirrored in a right-to-left app.
  const from = (direction === 'back') === Boolean(I18nManager.isRTL) ? SHIFT : -SHIFT;
  const translateX = progress.interpolate({ inputRange: [0, 1], outputRange: [from, 0] });
  return (
    <Animated.View
      ref={view}
      testID="modal-step"
      aria-hidden={isAway}
      style={isAway ? styles.away : [styles.step, { transform: [{ translateX }] }]}
    >
      {children}
    </Animated.View>
  );
}

const styles = StyleSheet.create({
  step: { flexGrow: 1, flexShrink: 1 },
  away: { display: 'none' },
  wait: { minHeight: 64, alignItems: 'center', justifyContent: 'center' },
});
