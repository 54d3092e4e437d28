'use client';

import { shallowEqual } from '@xstate/react';
import { useRef } from 'react';

/** Makes a value once for each `source`. Unlike `useMemo`, it holds through Fast Refresh. */
export function useKept<TSource extends object, TValue>(source: TSource, make: (source: TSource) => TValue) {
  const kept = useRef<[source: TSource, value: TValue]>(undefined);
  if (kept.current?.[0] !== source) kept.current = [source, make(source)];
  return kept.current[1];
}

/** Keeps an object's identity for as long as its members stay the same. */
export function useShallow<T>(value: T) {
  const kept = useRef(value);
  if (!shallowEqual(kept.current, value)) kept.current = value;
  return kept.current;
}
