import { zodResolver } from '@hookform/resolvers/zod';
import { defineTask, type LayoutProps, type ModalProps, StepperLayout, setupFlow, useFlow } from 'modal-machine';
import { useEffect } from 'react';
import { FormProvider, useForm, useFormContext } from 'react-hook-form';
import { Step, Summary, SyncField } from './parts';
import { RadixShell } from './radix-shell';
import { createSync, FieldError, type Sync, syncSchema } from './services';

const Form = (props: LayoutProps) => (
  <FormProvider {...useForm({ resolver: zodResolver(syncSchema), mode: 'onChange' })}>
    <StepperLayout {...props} />
  </FormProvider>
);

function Source({ modal }: ModalProps) {
  const { trigger } = useFormContext<Sync>();
  return (
    <Step title="Read from" status={modal} onSubmit={async () => (await trigger('source')) && modal.resolve()}>
      <SyncField label="Host" name="source.host" />
      <SyncField label="Table" name="source.table" />
    </Step>
  );
}

function Target({ modal }: ModalProps) {
  const { trigger } = useFormContext<Sync>();
  return (
    <Step title="Write to" status={modal} onSubmit={async () => (await trigger('target')) && modal.resolve()}>
      <SyncField label="Bucket" name="target.bucket" />
    </Step>
  );
}

function Review({ modal }: ModalProps<Sync>) {
  const { handleSubmit, getValues, setError } = useFormContext<Sync>();
  const { edit } = useFlow<keyof Sync>();
  const { source, target } = getValues();
  useEffect(() => {
    if (!(modal.error instanceof FieldError)) return;
    setError(modal.error.field, { message: modal.error.message });
    edit(modal.error.group);
  }, [modal.error, setError, edit]);
  const create = handleSubmit(modal.resolve, (errors) => edit(errors.source ? 'source' : 'target'));
  return (
    <Step title="Check and create" submit="Create" status={modal} onSubmit={() => create()}>
      <Summary title="Source" text={`${source.host}/${source.table}`} onEdit={() => edit('source')} />
      <Summary title="Target" text={target.bucket} onEdit={() => edit('target')} />
    </Step>
  );
}

export const sync = setupFlow({
  steps: { source: Source, target: Target, review: Review, create: defineTask(createSync) },
}).createFlow({
  id: 'sync',
  order: ['source', 'target', 'review', 'create'],
  layout: Form,
  options: { shell: RadixShell, beforeDismiss: ({ modals }) => modals.confirm('Discard this sync?') },
  routes: {
    source: { title: 'Source' },
    target: { title: 'Target' },
    review: { title: 'Review' },
    create: { props: ({ answers }) => answers.review, onError: 'review' },
  },
  output: ({ answers }) => answers.create,
});
