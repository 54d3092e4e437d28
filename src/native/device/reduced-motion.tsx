'use client';

import { createContext, type ReactNode, useContext, useEffect, useState } from 'react';
import { AccessibilityInfo } from 'react-native';

const ReducedMotionContext = createContext(false);

export const useReducedMotion = () => useContext(ReducedMotionContext);

/** The system answers asynchronously, so it is asked before any modal opens. */
export function ReducedMotion({ children }: { children: ReactNode }) {
  const [isOn, setIsOn] = useState(false);
  useEffect(() => {
    AccessibilityInfo.isReduceMotionEnabled().then(
      (answer) => answer && setIsOn(true),
      // It rejects on platforms that have no such setting.
      () => {},
    );
    const subscription = AccessibilityInfo.addEventListener('reduceMotionChanged', setIsOn);
    return () => subscription.remove();
  }, []);
  return <ReducedMotionContext.Provider value={isOn}>{children}</ReducedMotionContext.Provider>;
}
