'use client';

import { shallowEqual, useSelector } from '@xstate/react';
import { useEffect, useInsertionEffect, useMemo, useRef, useState } from 'react';
import { dismissed } from '../../machines/outcome.js';
import { find } from '../../machines/tickets.js';
import { rulesOf } from '../core/contract/check-options.js';
import type { Content, PropsOf, ResultOf, SettingsOf } from '../core/contract/content.js';
import type { ModalHandle, ModalOptions, OpenArguments } from '../core/contract/manager.js';
import { bindingOf } from '../core/runtime/create-manager.js';
import { type Caller, type ModalEntry, setProps } from '../core/runtime/entry.js';
import { openModal, optionsFor } from '../core/runtime/open.js';
import { createUnmountWatch } from '../core/runtime/outlets.js';
import { useModals } from './hooks.js';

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
  const [id, setId] = useState<string>();
  const [watch] = useState(createUnmountWatch);
  const owned = useRef<{ caller?: Caller; isGone?: boolean }>({}).current;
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

  useEffect(() => {
    watch.mounted();
    owned.isGone = false;
    return () =>
      watch.unmounted(() => {
        owned.isGone = true;
        if (owned.caller) runtime.end(owned.caller.entry, dismissed('unmount'));
      });
  }, [runtime, watch, owned]);

  const isOpen = useSelector(runtime.root, ({ context }) => {
    const ticket = find(context.live, id);
    return ticket !== undefined && !ticket.closing;
  });

  const actions = useMemo(
    () => ({
      open() {
        if (!owned.caller || owned.caller.entry.outcome) {
          owned.caller = openModal(runtime, origin, call.current);
          followed.current = call.current.props;
          if (owned.isGone) runtime.end(owned.caller.entry, dismissed('unmount'));
          setId(owned.caller.entry.id);
        }
        return owned.caller.handle;
      },
      dismiss: () => owned.caller?.handle.dismiss(),
    }),
    [runtime, origin, owned],
  );
  return useMemo(() => ({ ...actions, isOpen }), [actions, isOpen]);
}
