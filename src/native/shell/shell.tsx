'use client';

import { useContext, useLayoutEffect } from 'react';
import { KeyboardAvoidingView, Pressable, StyleSheet, View } from 'react-native';
import type { ShellProps } from '../../core/contract/control.js';
import { ShellContext } from '../../react/context.js';
import { DismissKeyboard } from '../device/keyboard.js';
import { Backdrop } from './backdrop.js';
import { Panel } from './panel.js';
import { readSettings } from './settings.js';
import { useMotion } from './use-progress.js';

/** A backdrop and an animated panel. The provider supplies the native `Modal` round it. */
export function DefaultShell({ modal, settings: given, aria, children }: ShellProps) {
  const settings = readSettings(given);
  const motion = useMotion(modal.id, settings);
  const link = useContext(ShellContext);
  link?.willReport();
  useLayoutEffect(() => {
    const { position, animation, dim, transition, backdropStyle } = given ?? {};
    link?.entry.keepCurtain?.({ position, animation, dim, transition, backdropStyle, closeDelay: motion.closeDelay });
  }, [link, given, motion.closeDelay]);
  const dim = settings.dim && modal.isOpen;
  return (
    <View style={StyleSheet.absoluteFill}>
      <DismissKeyboard />
      <Backdrop id={modal.id} flow={link?.entry.flow} dim={dim} motion={motion} style={settings.backdropStyle} />
      <Pressable
        testID="modal-backdrop"
        accessible={false}
        importantForAccessibility="no"
        tabIndex={-1}
        style={StyleSheet.absoluteFill}
        onPress={() => modal.dismiss('backdrop')}
      />
      {/* Android needs it too: it does not resize a window that lies under the system bars. */}
      <KeyboardAvoidingView behavior="padding" enabled={settings.avoidKeyboard} style={styles.room}>
        <Panel {...{ modal, settings, motion, aria }}>{children}</Panel>
      </KeyboardAvoidingView>
    </View>
  );
}

const styles = StyleSheet.create({ room: { flex: 1, pointerEvents: 'box-none' } });
