import type { ModalProps, ShellSettings } from 'modal-machine';
import { modals } from 'modal-machine';
import type { Demo } from '../demo';

type Position = NonNullable<ShellSettings['position']>;

function Panel({ position, modal }: { position: Position } & ModalProps<Position>) {
  return (
    <div className="content">
      <h2>Position: {position}</h2>
      <p>The shell places and animates the panel. This component is the same for all six.</p>
      <footer>
        <button type="button" className="button primary" onClick={() => modal.resolve(position)}>
          Done
        </button>
      </footer>
    </div>
  );
}

const openAt = (position: Position) => () =>
  modals.open(Panel, { position }, { settings: { position, swipeToDismiss: true, closeButton: true } });

export const positions: Demo = {
  title: 'Positions',
  about: 'Dialogs, sheets and drawers are settings of one shell. These can be swiped away too.',
  file: 'demos/positions.tsx',
  buttons: {
    Center: openAt('center'),
    Top: openAt('top'),
    Bottom: openAt('bottom'),
    Left: openAt('left'),
    Right: openAt('right'),
    Fullscreen: openAt('fullscreen'),
  },
};
