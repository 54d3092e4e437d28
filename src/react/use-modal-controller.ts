'use client';

import { shallowEqual } from '@xstate/react';
import { useCallback, useEffect, useInsertionEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { dismissed } from '../../machines/outcome.js';
import { rulesOf } from '../core/contract/check-options.js';
import type { Content, PropsOf, ResultOf, SettingsOf } from '../core/contract/content.js';
import type { ModalHandle, ModalOptions, OpenArguments } from '../core/contract/manager.js';
import { bindingOf } from '../core/runtime/create-manager.js';
import { type Caller, type ModalEntry, setProps } from '../core/runtime/entry.js';
import { openModal, optionsFor } from '../core/runtime/open.js';
import { createUnmountWatch } from '../core/runtime/outlets.js';
import { useModals } from './hooks.js';
import { useOnShow } from './use-on-show.js';

export interface ModalController<TResult, TProps> {
  /** Opens the modal. While it is open, gives the same handle again. */
  readonly open: () => ModalHandle<TResult, TProps>;
  readonly dismiss: () => void;
  /** True from `open()` until the outcome is decided. */
  readonly isOpen: boolean;
}

/** A modal that this component owns: it follows the latest props and callbacks, and is dismissed on unmount. */
export function useModalController<TContent extends Content, TSettings = SettingsOf<TContent>>(
  content: TContent,
  ...rest: OpenArguments<PropsOf<TContent>, ModalOptions<ResultOf<TContent>, TSettings>>
): ModalController<ResultOf<TContent>, PropsOf<TContent>>;
export function useModalController(content: unknown, props?: unknown, options?: unknown): unknown {
  const { runtime, origin } = bindingOf(useModals());
  const [watch] = useState(createUnmountWatch);
  const owned = useRef<{ caller?: Caller; isGone?: boolean; onChange?: () => void }>({}).current;
  const call = useRef({ content, props, options });
  useInsertionEffect(() => {
    call.current = { content, props, options };
  });

  const followed = useRef<unknown>(undefined);
  useEffect(() => {
    const entry = owned.caller?.entry as ModalEntry | undefined;
    if (!entry || entry.outcome) return;
    const latest = optionsFor(runtime, entry.definition, options);
    const looksSame =
      shallowEqual(followed.current, props) &&
      shallowEqual(entry.options.settings, latest.settings) &&
      JSON.stringify(rulesOf(entry.options)) === JSON.stringify(rulesOf(latest));
    entry.options = latest;
    followed.current = props;
    if (!looksSame) setProps(entry, entry.definition.prepare(props));
  });

  useOnShow(() => {
    owned.isGone = false;
  });
  const dismissIfGone = useCallback(() => {
    if (owned.isGone && owned.caller) runtime.end(owned.caller.entry, dismissed('unmount'));
  }, [runtime, owned]);
  useEffect(() => {
    watch.mounted();
    return () =>
      watch.unmounted(() => {
        owned.isGone = true;
        dismissIfGone();
      });
  }, [watch, owned, dismissIfGone]);

  // Not state: React holds back a state that is set in an action until the action ends, and it may await this modal.
  const subscribe = useCallback(
    (onChange: () => void) => {
      owned.onChange = onChange;
      return runtime.root.subscribe(onChange).unsubscribe;
    },
    [runtime, owned],
  );
  const isOpen = useSyncExternalStore(
    subscribe,
    () => isUndecided(owned.caller),
    () => false,
  );

  const actions = useMemo(
    () => ({
      open() {
        if (!isUndecided(owned.caller)) {
          // Not at once: when an <Activity> is revealed, a child's layout effect runs before we hear of it.
          if (owned.isGone) void Promise.resolve().then(dismissIfGone);
          owned.caller = openModal(runtime, origin, call.current);
          followed.current = call.current.props;
          owned.onChange?.();
        }
        return owned.caller?.handle;
      },
      dismiss: () => owned.caller?.handle.dismiss(),
    }),
    [runtime, origin, owned, dismissIfGone],
  );
  return useMemo(() => ({ ...actions, isOpen }), [actions, isOpen]);
}

const isUndecided = (caller: Caller | undefined) => caller !== undefined && !caller.entry.outcome;
