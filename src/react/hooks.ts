'use client';

import { shallowEqual, useSelector } from '@xstate/react';
import { useContext, useSyncExternalStore } from 'react';
import { type Ticket, topOf } from '../../machines/tickets.js';
import type { ModalControl } from '../core/contract/control.js';
import { fault } from '../core/contract/errors.js';
import type { Modals } from '../core/contract/manager.js';
import { modals as defaultModals } from '../core/runtime/create-modals.js';
import { ControlContext, ManagerContext } from './context.js';

/** The nearest manager, stable across renders. Its modals outlive the calling component. */
export function useModals<TRegistry = Record<never, never>>() {
  return (useContext(ManagerContext) ?? defaultModals) as Modals<TRegistry>;
}

/** The control of the modal that this component is in. */
export function useModal<T = unknown>() {
  const modal = useContext(ControlContext);
  if (!modal) throw fault('useModal() was called outside a modal. To open one, use useModals().');
  return modal as ModalControl<T>;
}

/** A modal on screen. */
export interface StackItem {
  readonly id: string;
  /** Its definition's id, or its component's name. */
  readonly name: string;
  readonly key: string | undefined;
  /** False while it leaves. */
  readonly isOpen: boolean;
  readonly isTop: boolean;
}

const itemsByStack = new WeakMap<Ticket[], StackItem[]>();

/** One array for each stack, so that a selector that returns it, or items of it, sees no change until there is one. */
function itemsOf(stack: Ticket[]) {
  const top = topOf(stack);
  const items =
    itemsByStack.get(stack) ??
    stack
      .filter(({ kind, within }) => kind === 'modal' && !within)
      .map(({ id, name, key, closing }) => ({ id, name, key, isOpen: !closing, isTop: id === top?.id }));
  itemsByStack.set(stack, items);
  return items;
}

/** Reads the modals on screen, lowest first. It renders again only when the selection changes, by shallow compare. */
export function useModalStack<T = readonly StackItem[]>(selector?: (stack: readonly StackItem[]) => T): T {
  const { actor } = useModals();
  const select = selector ?? ((stack: readonly StackItem[]) => stack as T);
  // `useSelector` would hydrate with the live stack, though a server's HTML never has a modal.
  const isHydrating = useIsHydrating();
  return useSelector(actor, ({ context }) => select(isHydrating ? NONE : itemsOf(context.stack)), isSame);
}

const NONE: StackItem[] = [];
const neverChanges = () => () => {};

const useIsHydrating = () =>
  useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );

const isSame = (a: unknown, b: unknown) => Object.is(a, b) || (isPlainData(a) && isPlainData(b) && shallowEqual(a, b));

/** A Set or a Map has no keys to compare. */
const isPlainData = (value: unknown) => Array.isArray(value) || (value as object | undefined)?.constructor === Object;
