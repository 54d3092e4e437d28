'use client';

import { useLayoutEffect, useRef } from 'react';
import type { CurtainProps } from '../../react/platform.js';
import { withDefaults } from '../../react/settings.js';
import { Arrival } from '../layers/input/arrival.js';
import { focusFirst } from '../layers/input/focus.js';
import { classes, contained, isOnTop, LayerPortal } from '../layers/layer.js';
import { CloseButton } from './close-button.js';

/** Holds the page while there is no panel to show: as code loads, and between the steps of a flow. */
export function Curtain({ id, kind, busy, leaving, onDismiss, config, settings }: CurtainProps) {
  const { dim, lockScroll, animation, backdropClassName } = withDefaults(settings);
  const progress = useRef<HTMLDivElement>(null);
  const takeFocus = () => progress.current && isOnTop(progress.current) && focusFirst([progress.current]);
  const giveUp = () => onDismiss('escape');
  // biome-ignore lint/correctness/useExhaustiveDependencies: once for each wait
  useLayoutEffect(() => void takeFocus(), [busy]);

  return (
    <LayerPortal
      {...{ id, leaving, lockScroll, takeFocus }}
      // A quick load must not flash, and the modal that follows fades its own backdrop in.
      dim={dim && kind === 'flow'}
      container={config.container}
      onEscape={giveUp}
    >
      <Arrival id={id} />
      <div
        {...contained}
        className={classes('mm-backdrop', backdropClassName)}
        data-state={leaving ? 'closing' : 'open'}
        data-animation={animation}
      >
        {busy && <CloseButton id={id} dismiss={giveUp} settings={{}} label={config.labels.close} />}
      </div>
      {busy && (
        <div {...contained} ref={progress} className="mm-progress" role="status" tabIndex={-1}>
          {config.labels.pending}
        </div>
      )}
    </LayerPortal>
  );
}
