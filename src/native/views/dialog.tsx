'use client';

import { type ReactNode, useRef } from 'react';
import { ScrollView, StyleSheet, Text, View } from 'react-native';
import type { AlertProps } from '../../core/contract/built-in-props.js';
import type { ModalControl } from '../../core/contract/control.js';
import { errorText, type Labels } from '../../react/platform.js';
import { useAnnouncement } from '../device/accessibility.js';
import { useColors } from '../device/look.js';
import { Button } from './button.js';

interface Props extends Pick<AlertProps, 'title' | 'message'> {
  modal: Pick<ModalControl, 'error' | 'pending' | 'canGoBack' | 'back'>;
  labels: Labels;
  buttons: ReactNode;
  children?: ReactNode;
}

/** What the four built-ins share: a body that scrolls, above an error and buttons that stay in view. */
export function Dialog({ title, message, modal, labels, buttons, children }: Props) {
  const colors = useColors();
  const error = errorText(modal.error, labels);
  useAnnouncement(modal.pending ? labels.pending : error);
  return (
    <>
      <Body>
        <Text role="heading" style={[styles.title, { color: colors.text }]}>
          {title}
        </Text>
        {(Boolean(message) || message === 0) && (
          <Text style={[styles.message, { color: colors.muted }]}>{message}</Text>
        )}
        {children}
      </Body>
      {error !== undefined && (
        <Text role="alert" style={[styles.error, { color: colors.error }]}>
          {error}
        </Text>
      )}
      <View style={styles.buttons}>
        {modal.canGoBack && <Button onPress={modal.back}>{labels.back}</Button>}
        {buttons}
      </View>
    </>
  );
}

/** iOS does not scroll below a view that holds the touch, as a swipeable panel would. So a long body takes it first. */
function Body({ children }: { children: ReactNode }) {
  const heights = useRef({ room: 0, content: 0 }).current;
  return (
    <ScrollView
      alwaysBounceVertical={false}
      keyboardShouldPersistTaps="handled"
      style={styles.scroller}
      onLayout={({ nativeEvent }) => {
        heights.room = nativeEvent.layout.height;
      }}
    >
      <View
        style={styles.body}
        onStartShouldSetResponder={() => heights.content > heights.room + 1}
        onLayout={({ nativeEvent }) => {
          heights.content = nativeEvent.layout.height;
        }}
      >
        {children}
      </View>
    </ScrollView>
  );
}

const styles = StyleSheet.create({
  // A scroller clips, so it reaches a little past the focus rings inside it.
  scroller: { flexShrink: 1, margin: -4 },
  body: { gap: 8, padding: 4 },
  // The margin leaves room for a close button.
  title: { marginEnd: 28, fontSize: 19, lineHeight: 25, fontWeight: '600' },
  message: { fontSize: 16, lineHeight: 22 },
  error: { marginTop: 10, fontSize: 15, lineHeight: 20 },
  buttons: { flexDirection: 'row', flexWrap: 'wrap', gap: 10, marginTop: 20 },
});
