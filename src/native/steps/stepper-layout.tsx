'use client';

import { useState } from 'react';
import { ActivityIndicator, Pressable, StyleSheet, Text, View } from 'react-native';
import type { FlowStep, LayoutProps } from '../../core/contract/flow-control.js';
import { useStepperWords } from '../../react/steps/use-stepper-words.js';
import { useAnnouncement } from '../device/accessibility.js';
import { useColors } from '../device/look.js';

/** The least width in which a step's title is worth showing. */
const TITLE_ROOM = 76;
const LEAST_WIDTH = 24;

/** A layout that lists a flow's steps above the current one. A step can be pressed where `canGoTo`. */
export function StepperLayout({ flow, children }: LayoutProps) {
  const words = useStepperWords(flow);
  const [width, setWidth] = useState(Infinity);
  useAnnouncement(flow.pending ? words.pending : undefined);
  return (
    <>
      <View
        role="list"
        aria-label={words.list}
        aria-busy={flow.pending}
        style={styles.list}
        onLayout={({ nativeEvent }) => setWidth(nativeEvent.layout.width)}
      >
        {flow.steps.map((step, index) => (
          <Item
            // biome-ignore lint/suspicious/noArrayIndexKey: a loop lists one step several times
            key={index}
            step={step}
            number={index + 1}
            done={words.done}
            isBusy={flow.pending && step.status === 'current'}
            share={width / flow.count}
            onPress={() => flow.goTo(step.name)}
          />
        ))}
      </View>
      {children}
    </>
  );
}

interface ItemProps {
  step: FlowStep;
  number: number;
  done: string;
  isBusy: boolean;
  /** The list's width for each step. */
  share: number;
  onPress(): void;
}

function Item({ step: { title, status, canGoTo }, number, done, isBusy, share, onPress }: ItemProps) {
  const colors = useColors();
  const isCurrent = status === 'current';
  const isNarrow = share < TITLE_ROOM;
  // Or a step that wraps would fill its row.
  const limit = isNarrow && { maxWidth: Math.max(share, LEAST_WIDTH) };
  const text = [styles.text, { color: isCurrent || canGoTo ? colors.text : colors.muted }, isCurrent && styles.bold];
  return (
    <View role="listitem" style={isCurrent && isNarrow ? styles.wide : [styles.item, limit]}>
      <Pressable
        role="button"
        aria-label={title}
        aria-selected={isCurrent}
        aria-valuetext={status === 'done' ? done : undefined}
        aria-busy={isBusy}
        disabled={!canGoTo}
        onPress={onPress}
        style={({ pressed }) => [styles.step, pressed && styles.pressed]}
      >
        <View
          style={[
            styles.bar,
            status === 'ahead' ? [styles.faint, { backgroundColor: colors.line }] : { backgroundColor: colors.accent },
          ]}
        />
        <View style={styles.row}>
          {isBusy ? (
            <ActivityIndicator aria-hidden color={colors.muted} style={styles.spinner} />
          ) : (
            <Text style={text}>{status === 'done' ? '✓' : number}</Text>
          )}
          {(isCurrent || !isNarrow) && (
            <Text numberOfLines={1} style={[text, styles.title]}>
              {title}
            </Text>
          )}
        </View>
      </Pressable>
    </View>
  );
}

const styles = StyleSheet.create({
  list: { flexDirection: 'row', flexWrap: 'wrap', columnGap: 6, marginBottom: 8 },
  item: { flexGrow: 1, flexBasis: 0, minWidth: LEAST_WIDTH },
  wide: { maxWidth: '50%' },
  step: { minHeight: 44, paddingTop: 4, gap: 6 },
  pressed: { opacity: 0.6 },
  bar: { height: 4, borderRadius: 2 },
  faint: { opacity: 0.35 },
  row: { flexDirection: 'row', alignItems: 'center', gap: 5 },
  text: { fontSize: 13, lineHeight: 20 },
  title: { flexShrink: 1 },
  bold: { fontWeight: '600' },
  spinner: { transform: [{ scale: 0.7 }] },
});
