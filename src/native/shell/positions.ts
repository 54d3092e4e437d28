import { I18nManager, type ViewStyle } from 'react-native';
import type { Position } from '../../react/settings.js';
import type { Insets } from '../device/look.js';

/** The way out: where a panel slides from, and is swiped to. */
export interface Exit {
  axis: 'x' | 'y';
  sign: 1 | -1;
}

export const exitAt = (position: Position): Exit => ({
  axis: position === 'left' || position === 'right' ? 'x' : 'y',
  sign: position === 'left' || position === 'top' ? -1 : 1,
});

export const along = ({ axis, sign }: Exit, x: number, y: number) => sign * (axis === 'x' ? x : y);

const PADDING = 20;
const RADIUS = 20;

/** `frame` fills the screen and aligns the panel. `corner` places the close button. */
export function layoutAt(position: Position, insets: Insets): Record<'frame' | 'panel' | 'corner', ViewStyle> {
  const side = Math.max(insets.left, insets.right);
  const corner = { top: 8, end: 8 };
  const sheet = { width: '100%', maxWidth: 640, padding: PADDING } as const;
  const tall = {
    flexGrow: 1,
    paddingTop: insets.top + PADDING,
    paddingBottom: insets.bottom + PADDING,
    paddingHorizontal: side + PADDING,
  };
  const tallCorner = { top: insets.top + 8, end: side + 8 };

  switch (position) {
    case 'center':
      return {
        frame: { ...tall, alignItems: 'center', justifyContent: 'center' },
        panel: { ...sheet, maxWidth: 400, borderRadius: RADIUS },
        corner,
      };
    case 'top':
      return {
        frame: { alignItems: 'center', paddingBottom: insets.bottom + PADDING, paddingHorizontal: side },
        panel: {
          ...sheet,
          paddingTop: tall.paddingTop,
          borderBottomLeftRadius: RADIUS,
          borderBottomRightRadius: RADIUS,
        },
        corner: { ...corner, top: tallCorner.top },
      };
    case 'bottom':
      return {
        frame: {
          alignItems: 'center',
          justifyContent: 'flex-end',
          paddingTop: tall.paddingTop,
          paddingHorizontal: side,
        },
        panel: {
          ...sheet,
          paddingBottom: tall.paddingBottom,
          borderTopLeftRadius: RADIUS,
          borderTopRightRadius: RADIUS,
        },
        corner,
      };
    case 'left':
    case 'right': {
      // Alignment is mirrored in a right-to-left app, and transforms are not.
      const isAtStart = (position === 'left') !== Boolean(I18nManager.isRTL);
      return {
        frame: { alignItems: isAtStart ? 'flex-start' : 'flex-end' },
        panel: { ...tall, width: '85%', maxWidth: 360 + 2 * side },
        corner: tallCorner,
      };
    }
    case 'fullscreen':
      return { frame: {}, panel: tall, corner: tallCorner };
  }
}
