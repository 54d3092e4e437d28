import { useState } from 'react';
import { Contacts, Field, Select, type Status, Step } from '../parts';
import { type Contact, type Mapping, readSheet, type Sheet, toContacts } from '../services';
import { Dialog, useStepFocus } from './dialog';

export function CsvImport({ onClose }: { onClose(result: Contact[] | null): void }) {
  const [step, setStep] = useState(1);
  const [sheet, setSheet] = useState<Sheet>();
  const [mapping, setMapping] = useState<Mapping>({});
  const [status, setStatus] = useState<Status>({});
  const moves = { canGoBack: true, back: () => setStep(step - 1) };
  const contacts = sheet ? toContacts(sheet, mapping) : [];
  useStepFocus(step);

  async function read({ file }: { file: File }) {
    setStatus({ pending: true });
    try {
      setSheet(await readSheet(file));
      setStatus({});
      setStep(2);
    } catch (error) {
      setStatus({ error });
    }
  }
  function map(chosen: Mapping) {
    setMapping(chosen);
    setStep(3);
  }

  // Hidden and not unmounted, since nothing can put a file back into an input.
  return (
    <Dialog onClose={() => status.pending || onClose(null)}>
      <p className="wizard-header">{`Import contacts · ${step} of 3`}</p>
      <Step hidden={step !== 1} title="Choose a file" status={status} onSubmit={read}>
        <Field label="CSV file" name="file" type="file" accept=".csv" required />
      </Step>
      <Step hidden={step !== 2} key={sheet?.id} title="Map the columns" status={moves} onSubmit={map}>
        <Select label="Name" name="Name" options={sheet?.headers ?? []} />
        <Select label="Email" name="Email" options={sheet?.headers ?? []} />
      </Step>
      {step === 3 && (
        <Step title="Review" submit={`Import ${contacts.length}`} status={moves} onSubmit={() => onClose(contacts)}>
          <Contacts contacts={contacts} />
        </Step>
      )}
    </Dialog>
  );
}
