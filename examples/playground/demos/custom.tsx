import type { ModalProps } from 'modal-machine';
import { modals } from 'modal-machine';
import type { Demo } from '../demo';

const COLORS = { Coral: '#f0705a', Amber: '#f5a524', Moss: '#4c9f70', Ocean: '#3b82c4', Plum: '#9466c7' };

function PickColor({ label, modal }: { label: string } & ModalProps<string>) {
  return (
    <div className="content">
      <h2>Pick a color</h2>
      <p>For the label “{label}”.</p>
      <div className="swatches">
        {Object.entries(COLORS).map(([name, color]) => (
          <button type="button" key={name} onClick={() => modal.resolve(color)}>
            <span style={{ background: color }} />
            {name}
          </button>
        ))}
      </div>
    </div>
  );
}

export const custom: Demo = {
  title: 'Your own component',
  about: 'Any component is a modal. Its props and its result are inferred, with nothing to register.',
  file: 'demos/custom.tsx',
  buttons: {
    'Pick a color': () => modals.open(PickColor, { label: 'Urgent' }, { settings: { closeButton: true } }),
  },
};
