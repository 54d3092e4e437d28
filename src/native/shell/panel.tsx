'use client';

import { useContext, useState } from 'react';
import { Animated, Pressable, StyleSheet, Text, useWindowDimensions, View, type ViewStyle } from 'react-native';
import type { ShellProps } from '../../core/contract/control.js';
import { ShellContext } from '../../react/context.js';
import { useReaderFocus } from '../device/accessibility.js';
import { useColors, useInsets } from '../device/look.js';
import { along, exitAt, layoutAt } from './positions.js';
import type { readSettings } from './settings.js';
import { type Motion, useProgress } from './use-progress.js';
import { useSwipe } from './use-swipe.js';

interface Props extends ShellProps<ReturnType<typeof readSettings>> {
  motion: Motion;
}

/** The box round the content: placed, animated and swiped. */
export function Panel({ modal, settings, motion, aria, children }: Props) {
  const { position, swipeToDismiss } = settings;
  const colors = useColors();
  const layout = layoutAt(position, useInsets());
  const progress = useProgress(modal.isOpen, motion, modal.isOpen ? modal.entered : modal.exited);
  const { drag, handlers } = useSwipe(position, modal);
  const panel = useReaderFocus(modal.isTop && modal.state === 'open');

  const screen = useWindowDimensions();
  const [size, setSize] = useState<{ width: number; height: number }>();
  const isCentered = position === 'center';
  const { width, height } = (!isCentered && size) || screen;
  const exit = exitAt(position);
  const shift = <T,>(offset: T) => (exit.axis === 'x' ? { translateX: offset } : { translateY: offset });
  // A spring overshoots, which would pull a panel off its edge.
  const between = (out: number, shown: number, mayOvershoot = isCentered) =>
    progress.interpolate({
      inputRange: [0, 1],
      outputRange: [out, shown],
      extrapolate: mayOvershoot ? 'extend' : 'clamp',
    });
  const { animation } = motion;
  const moving = {
    opacity: between(animation === 'slide' ? 1 : 0, 1, false),
    transform: [
      shift(drag),
      shift(between(animation === 'slide' ? along(exit, width, height) : 0, 0)),
      { scale: between(animation === 'zoom' ? 0.92 : 1, 1) },
    ],
  };

  return (
    <View style={[styles.frame, layout.frame]}>
      <Animated.View
        {...aria}
        {...(swipeToDismiss && handlers)}
        ref={panel}
        testID="modal-panel"
        onAccessibilityEscape={() => modal.dismiss('escape')}
        onLayout={isCentered ? undefined : ({ nativeEvent }) => setSize(nativeEvent.layout)}
        style={[styles.panel, layout.panel, { backgroundColor: colors.panel }, settings.style, moving]}
      >
        {children}
        {swipeToDismiss && (position === 'top' || position === 'bottom') && (
          <View
            style={[styles.grip, position === 'top' ? { bottom: 7 } : { top: 7 }, { backgroundColor: colors.line }]}
          />
        )}
        {settings.closeButton && <CloseButton style={layout.corner} onPress={modal.dismiss} />}
      </Animated.View>
    </View>
  );
}

function CloseButton({ style, onPress }: { style: ViewStyle; onPress(): void }) {
  const label = useContext(ShellContext)?.config.labels.close;
  return (
    <Pressable role="button" aria-label={label} style={[styles.close, style]} onPress={onPress}>
      <Text allowFontScaling={false} style={[styles.cross, { color: useColors().muted }]}>
        ×
      </Text>
    </Pressable>
  );
}

const styles = StyleSheet.create({
  frame: { flex: 1, pointerEvents: 'box-none' },
  panel: { flexShrink: 1, boxShadow: '0 8px 32px rgba(0, 0, 0, 0.2)' },
  grip: { position: 'absolute', alignSelf: 'center', width: 36, height: 5, borderRadius: 3, opacity: 0.6 },
  close: { position: 'absolute', width: 44, height: 44, alignItems: 'center', justifyContent: 'center' },
  cross: { fontSize: 26, lineHeight: 30 },
});
