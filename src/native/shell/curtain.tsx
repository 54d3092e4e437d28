'use client';

import { useEffect, useState } from 'react';
import { ActivityIndicator, Animated, StyleSheet, Text, View } from 'react-native';
import type { CurtainProps } from '../../react/platform.js';
import { useAnnouncement } from '../device/accessibility.js';
import { useColors } from '../device/look.js';
import { Backdrop } from './backdrop.js';
import { readSettings } from './settings.js';
import { driver, useMotion } from './use-progress.js';

/** A wait shorter than this shows no progress, which would only flicker. */
const PATIENCE = 200;

/** Keeps the backdrop through a flow, and shows progress while a task runs or code loads. */
export function Curtain({ id, kind, busy, leaving, config, settings: given }: CurtainProps) {
  const settings = readSettings(given);
  const motion = useMotion(id, settings);
  return (
    <View style={[StyleSheet.absoluteFill, styles.curtain]}>
      {kind === 'flow' && (
        <Backdrop id={id} dim={settings.dim && !leaving} motion={motion} style={settings.backdropStyle} />
      )}
      {busy && <Progress label={config.labels.pending} />}
    </View>
  );
}

function Progress({ label }: { label: string }) {
  const colors = useColors();
  const [opacity] = useState(() => new Animated.Value(0));
  const [isVisible, setIsVisible] = useState(false);
  useAnnouncement(isVisible ? label : undefined);
  useEffect(() => {
    const animation = Animated.timing(opacity, { toValue: 1, delay: PATIENCE, duration: 150, ...driver() });
    animation.start(({ finished }) => finished && setIsVisible(true));
    return () => animation.stop();
  }, [opacity]);
  return (
    <Animated.View
      accessible
      role="progressbar"
      aria-label={label}
      style={[styles.progress, { opacity, backgroundColor: colors.panel }]}
    >
      <ActivityIndicator aria-hidden color={colors.muted} />
      <Text style={[styles.label, { color: colors.text }]}>{label}</Text>
    </Animated.View>
  );
}

const styles = StyleSheet.create({
  curtain: { alignItems: 'center', justifyContent: 'center' },
  progress: {
    flexDirection: 'row',
    alignItems: 'center',
    gap: 12,
    paddingHorizontal: 20,
    paddingVertical: 14,
    borderRadius: 16,
    boxShadow: '0 4px 24px rgba(0, 0, 0, 0.2)',
  },
  label: { fontSize: 16 },
});
