'use client';

import { useSelector } from '@xstate/react';
import { useEffect, useState } from 'react';
import type { ModalControl } from '../../core/contract/control.js';
import type { ModalActor } from '../../core/contract/manager.js';
import type { Runtime } from '../../core/runtime/runtime.js';
import { topLayer } from '../../dom/layers/layers.js';

/** Kits skip the entrance of a dialog that mounts open. Mantine's mounts only in the second commit, after its portal. */
const COMMITS_CLOSED = 2;

function beneath({ tickets: { stack } }: Runtime, id: string) {
  const dialogs = stack.filter(({ within }) => !within);
  const ticket = dialogs[dialogs.findIndex((other) => other.id === id) - 1];
  return { layer: topLayer(), actor: ticket?.kind === 'modal' ? (ticket.ref as ModalActor) : undefined };
}

/** False at first, and true for good once the kit can play its entrance. */
export function useMayOpen(runtime: Runtime, modal: ModalControl) {
  const [commits, setCommits] = useState(0);
  const mayOpen = commits === COMMITS_CLOSED;
  const [{ layer, actor }] = useState(() => beneath(runtime, modal.id));

  // Two dialogs of MUI or React Aria that open at once fight over focus, and both lose.
  const isBehindEntrance = useSelector(mayOpen ? undefined : actor, (snapshot) =>
    Boolean(snapshot?.matches({ opening: 'mounting' }) || snapshot?.matches({ opening: 'entering' })),
  );
  // A default shell has come in the meantime. Kits portal to the end of the body, which would be above it.
  const isOvertaken = !mayOpen && topLayer() !== undefined && topLayer() !== layer && !modal.isTop;

  const advances = !mayOpen && !isBehindEntrance && !isOvertaken;
  useEffect(() => {
    if (advances) setCommits(commits + 1);
  }, [commits, advances]);
  return mayOpen;
}
