'use client';

import { shallowEqual, useSelector } from '@xstate/react';
import { createContext, memo, type ReactNode } from 'react';
import { Modal, Platform, StyleSheet, View } from 'react-native';
import type { Layer, Screen } from '../../../machines/placement.js';
import { ReducedMotion } from '../device/reduced-motion.js';
import { getScreen } from './screen.js';

/** The host whose window this is. */
export const WindowContext = createContext<string | undefined>(undefined);

/** A `Modal` that names none turns a landscape app upright. The app's own list still limits these. */
const ORIENTATIONS = ['portrait', 'portrait-upside-down', 'landscape'] as const;

function useScreen<T>(select: (screen: Screen) => T) {
  return useSelector(getScreen(), ({ context }) => select(context), shallowEqual);
}

const useLayers = (host: string, windowed: boolean) =>
  useScreen(({ layers }) => layers.filter(({ place }) => place?.host === host && place.windowed === windowed));

/** One host's native `Modal`, and the layers placed in it or beside it. */
export const Window = memo(function Window({ host }: { host: string }) {
  const loose = useLayers(host, false);
  const layers = useLayers(host, true);
  const isPresented = useScreen(({ windows }) => windows.includes(host));
  const isLeaving = useScreen(({ leaving }) => leaving === host);
  const top = layers.findLastIndex((layer) => layer.isOpen());
  return (
    <ReducedMotion>
      {loose.map(({ element }) => element as ReactNode)}
      {(isPresented || isLeaving) && (
        <Modal
          transparent
          statusBarTranslucent
          navigationBarTranslucent
          animationType="none"
          supportedOrientations={[...ORIENTATIONS]}
          visible={isPresented}
          onShow={() => getScreen().send({ type: 'shown', host })}
          onDismiss={() => getScreen().send({ type: 'dismissed', host })}
          onRequestClose={() => layers[top]?.dismiss(Platform.OS === 'web' ? 'escape' : 'back')}
        >
          <WindowContext.Provider value={host}>
            {layers.map((layer, index) => (
              <LayerView key={layer.id} layer={layer} isCovered={index < top} />
            ))}
          </WindowContext.Provider>
        </Modal>
      )}
    </ReducedMotion>
  );
});

function LayerView({ layer, isCovered }: { layer: Layer; isCovered: boolean }) {
  return (
    <View
      // Otherwise the view is flattened or not as these props change, which moves its children and drops focus.
      collapsable={false}
      aria-hidden={isCovered}
      {...(Platform.OS === 'web' && { inert: isCovered })}
      style={[StyleSheet.absoluteFill, (isCovered || !layer.isOpen()) && styles.deaf]}
    >
      {layer.element as ReactNode}
    </View>
  );
}

const styles = StyleSheet.create({ deaf: { pointerEvents: 'box-only' } });
