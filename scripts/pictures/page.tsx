// What the pictures of the wizard and of the positions are taken of.
import { type ModalProps, ModalProvider, modals } from 'modal-machine';
import 'modal-machine/styles.css';
import { createRoot } from 'react-dom/client';
import { newProject } from 'readme-wizard';

function Filters({ modal }: ModalProps) {
  return (
    <>
      <h2>Filters</h2>
      <p>Show only what matters today.</p>
      <button type="button" onClick={() => modal.resolve()}>
        Apply
      </button>
    </>
  );
}

const position = new URLSearchParams(location.search).get('position');
const settings = { position, closeButton: true, swipeToDismiss: true };

document.body.style.cssText = position
  ? '--mm-width: 22rem'
  : '--mm-backdrop: #e8ebf1; --mm-shadow: 0 2px 8px rgb(0 0 0 / 12%)';
createRoot(document.getElementById('root')).render(<ModalProvider />);
if (position) modals.open(Filters, {}, { settings });
else newProject();
