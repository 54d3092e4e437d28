'use client';

import { type ReactNode, useContext, useEffect, useMemo } from 'react';
import type { AnyShell } from '../core/contract/control.js';
import type { Modals } from '../core/contract/manager.js';
import { bindingOf, createManager } from '../core/runtime/create-manager.js';
import { modals as defaultModals } from '../core/runtime/create-modals.js';
import type { Scope } from '../core/runtime/entry.js';
import { createProviderOutlet, createScopeOutlet } from '../core/runtime/outlets.js';
import type { Runtime } from '../core/runtime/runtime.js';
import { ConfigContext, ManagerContext } from './context.js';
import { Outlet } from './outlet.js';
import { defaultLabels, type Labels, type Platform, type RenderConfig, type Views } from './platform.js';
import { useKept, useShallow } from './use-kept.js';
import { useOnShow } from './use-on-show.js';

export interface ProviderProps {
  /** The manager to show. @default modals */
  modals?: Pick<Modals, 'actor'>;
  /** The shell of modals that name none; `null` renders them bare. @default DefaultShell */
  shell?: AnyShell | null;
  /** Replaces the content of built-ins. */
  views?: Partial<Views>;
  /** Translates the library's own words. */
  labels?: Partial<Labels>;
  children?: ReactNode;
}

/** For scopes that stand beside their provider rather than below it. */
const providedConfigs = new WeakMap<Runtime, RenderConfig>();

function fill<T extends object>(defaults: T, given: Partial<T> = {}) {
  const entries = Object.entries({ ...given, ...defaults });
  return Object.fromEntries(entries.map(([key, value]) => [key, given[key as keyof T] ?? value])) as T;
}

/** The body of each platform's `ModalProvider`. */
export function Provider(props: ProviderProps & { platform: Platform; container?: unknown }) {
  const { platform, container, modals = defaultModals, shell = platform.Shell, children } = props;
  const { runtime } = bindingOf(modals);
  const views = useShallow(fill(platform.views, props.views));
  const labels = useShallow(fill(defaultLabels, props.labels));
  const config = useShallow<RenderConfig>({ platform, shell, views, labels, container });
  const outlet = useKept(runtime, createProviderOutlet);

  useEffect(() => void providedConfigs.set(runtime, config), [runtime, config]);
  // Not a layout effect: Suspense tears those down when it hides a tree.
  useEffect(() => outlet.attach(), [outlet]);
  // Effects never run on a server, so only a render can tell the manager that it is on one.
  if (typeof window === 'undefined') runtime.send({ type: 'provider.server' });

  return (
    <ManagerContext.Provider value={modals as Modals}>
      <ConfigContext.Provider value={config}>
        {children}
        <Outlet runtime={runtime} outlet={outlet.id} getConfig={() => config} />
      </ConfigContext.Provider>
    </ManagerContext.Provider>
  );
}

/** Modals opened through hooks below it render here, see the contexts above it, and end with it. */
export function ModalScope({ children }: { children?: ReactNode }) {
  const { runtime, origin } = bindingOf(useContext(ManagerContext) ?? defaultModals);
  const config = useContext(ConfigContext);
  const scope = useKept(runtime, createScopeOutlet);
  const modals = useMemo(() => createManager(runtime, { ...origin, scope }), [runtime, origin, scope]);
  useEffect(() => scope.attach(), [scope]);
  return (
    <ManagerContext.Provider value={modals}>
      <Revive scope={scope} />
      {children}
      <Outlet runtime={runtime} outlet={scope.id} getConfig={() => config ?? providedConfigs.get(runtime)} />
    </ManagerContext.Provider>
  );
}

/** A hidden <Activity> ends a scope. This comes first, so that a reveal revives it before any effect below it runs. */
function Revive({ scope }: { scope: Scope }) {
  useOnShow(() => {
    scope.ended = false;
  });
  return null;
}
