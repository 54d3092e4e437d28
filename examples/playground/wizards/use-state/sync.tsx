import { zodResolver } from '@hookform/resolvers/zod';
import { useState } from 'react';
import { FormProvider, useForm } from 'react-hook-form';
import { type Status, Step, Summary, SyncField } from '../parts';
import { createSync, FieldError, type Sync, syncSchema } from '../services';
import { Confirm, Dialog, Stepper, useStepFocus } from './dialog';

const STEPS = { source: 0, target: 1, review: 2 };

export function SyncWizard({ onClose }: { onClose(result: { synced: string } | null): void }) {
  const form = useForm({ resolver: zodResolver(syncSchema), mode: 'onChange' });
  const [{ step, isEdit, error }, setPlace] = useState<{ step: number; isEdit?: boolean; error?: unknown }>({
    step: 0,
  });
  const [reached, setReached] = useState(0);
  const [isAsking, setIsAsking] = useState(false);
  const { source, target } = form.getValues();
  const pending = form.formState.isSubmitting;
  const edit = (group: keyof Sync) => setPlace({ step: STEPS[group], isEdit: true });
  const back = () => setPlace({ step: isEdit ? STEPS.review : step - 1 });
  const status: Status = { pending, error, canGoBack: step > 0 || isEdit, back };
  useStepFocus(step);

  async function next(group: keyof Sync) {
    if (!(await form.trigger(group))) return;
    setPlace({ step: isEdit ? STEPS.review : step + 1 });
    setReached(Math.max(reached, step + 1));
  }
  async function send(values: Sync) {
    try {
      onClose(await createSync(values));
    } catch (error) {
      if (!(error instanceof FieldError)) return setPlace({ step, error });
      form.setError(error.field, { message: error.message });
      edit(error.group);
    }
  }
  const create = form.handleSubmit(send, (errors) => edit(errors.source ? 'source' : 'target'));
  const goTo = (step: number) => pending || setPlace({ step });

  return (
    <Dialog onClose={() => pending || setIsAsking(true)}>
      <Stepper titles={['Source', 'Target', 'Review']} current={step} reached={reached} onPress={goTo} />
      <FormProvider {...form}>
        {step === STEPS.source && (
          <Step title="Read from" status={status} onSubmit={() => next('source')}>
            <SyncField label="Host" name="source.host" />
            <SyncField label="Table" name="source.table" />
          </Step>
        )}
        {step === STEPS.target && (
          <Step title="Write to" status={status} onSubmit={() => next('target')}>
            <SyncField label="Bucket" name="target.bucket" />
          </Step>
        )}
      </FormProvider>
      {step === STEPS.review && (
        <Step title="Check and create" submit="Create" status={status} onSubmit={() => create()}>
          <Summary title="Source" text={`${source.host}/${source.table}`} onEdit={() => edit('source')} />
          <Summary title="Target" text={target.bucket} onEdit={() => edit('target')} />
        </Step>
      )}
      {isAsking && <Confirm title="Discard this sync?" onAnswer={(ok) => (ok ? onClose(null) : setIsAsking(false))} />}
    </Dialog>
  );
}
