import { ModalProvider, modals } from 'modal-machine';
import 'modal-machine/styles.css';
import { createRoot } from 'react-dom/client';

createRoot(document.getElementById('root')).render(<ModalProvider />);
modals.prompt({ title: 'Rename', message: 'Links keep working.', label: 'Name' }, { settings: { closeButton: true } });
