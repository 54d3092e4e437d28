// The wizards' `useState` twins, on cards like the playground's.
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import '../../../examples/playground/styles/page.css';
import '../../../examples/playground/styles/content.css';
import { CsvImport } from '../../../examples/playground/wizards/use-state/csv-import';
import { SyncWizard } from '../../../examples/playground/wizards/use-state/sync';
import { TwoFactor } from '../../../examples/playground/wizards/use-state/two-factor';

function Card({ title, Wizard }) {
  const [result, setResult] = useState('');
  const [isOpen, setIsOpen] = useState(false);
  function close(value) {
    setIsOpen(false);
    setResult(JSON.stringify(value));
  }
  return (
    <article aria-label={title}>
      <button type="button" className="button" onClick={() => setIsOpen(true)}>
        Open
      </button>
      <output>{result}</output>
      {isOpen && <Wizard onClose={close} />}
    </article>
  );
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Card title="Two-factor" Wizard={TwoFactor} />
    <Card title="CSV import" Wizard={CsvImport} />
    <Card title="Sync" Wizard={SyncWizard} />
  </StrictMode>,
);
