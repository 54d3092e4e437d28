// The little of React Native that this folder uses, so that building the package does not install 200 MB.
// It is not published: apps meet the real types, and test/suites/native compiles this folder against those.
declare module 'react-native' {
  import type { FunctionComponent, Ref } from 'react';

  type Style = Readonly<Record<string, unknown>>;
  type Props = Readonly<Record<string, unknown>>;
  interface LayoutEvent {
    nativeEvent: { layout: { width: number; height: number } };
  }
  type Primitive<TProps = unknown, TInstance = object> = FunctionComponent<
    Props & TProps & { ref?: Ref<TInstance>; onLayout?(event: LayoutEvent): void }
  >;
  interface Gesture {
    dx: number;
    dy: number;
    vx: number;
    vy: number;
  }
  type Curve = (fraction: number) => number;

  export type ViewStyle = Style;
  export type StyleProp<T> = T | readonly StyleProp<T>[] | false | null | undefined;

  export const ActivityIndicator: Primitive;
  export const KeyboardAvoidingView: Primitive;
  export const Modal: Primitive;
  export const Pressable: Primitive<{ style?: StyleProp<Style> | ((state: { pressed: boolean }) => StyleProp<Style>) }>;
  export const ScrollView: Primitive;
  export const Text: Primitive;
  export const TextInput: Primitive<{ onChangeText?(text: string): void }, { focus(): void }>;
  export const View: Primitive;

  export const AccessibilityInfo: {
    addEventListener(name: 'reduceMotionChanged', listener: (isOn: boolean) => void): { remove(): void };
    announceForAccessibility(text: string): void;
    isReduceMotionEnabled(): Promise<boolean>;
    sendAccessibilityEvent(view: object, name: 'focus'): void;
  };
  export const Easing: { cubic: Curve; quad: Curve; in(curve: Curve): Curve; out(curve: Curve): Curve };
  export const I18nManager: { isRTL: boolean };
  export const Keyboard: { dismiss(): void };
  export const PanResponder: {
    create(handlers: Record<string, (event: unknown, gesture: Gesture) => unknown>): { panHandlers: object };
  };
  export const Platform: { OS: string };
  export const StatusBar: { currentHeight?: number };
  export const StyleSheet: { absoluteFill: Style; create<T extends Record<string, Style>>(styles: T): T };
  export function useColorScheme(): string | null;
  export function useWindowDimensions(): { width: number; height: number };

  export namespace Animated {
    class Value {
      constructor(value: number);
      setValue(value: number): void;
      stopAnimation(): void;
      interpolate(config: Props): unknown;
    }
    interface Animation {
      start(onEnd?: (end: { finished: boolean }) => void): void;
      stop(): void;
    }
    const View: Primitive;
    function spring(value: Value, config: Props): Animation;
    function timing(value: Value, config: Props): Animation;
  }
}
