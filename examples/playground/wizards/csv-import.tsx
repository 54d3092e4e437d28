import { defineTask, type LayoutProps, type ModalProps, setupFlow } from 'modal-machine';
import { Contacts, Field, Select, Step } from './parts';
import { type Contact, type Mapping, readSheet, type Sheet, toContacts } from './services';

const Choose = ({ modal }: ModalProps<File>) => (
  <Step<{ file: File }> title="Choose a file" status={modal} onSubmit={({ file }) => modal.resolve(file)}>
    <Field label="CSV file" name="file" type="file" accept=".csv" required />
  </Step>
);

const Columns = ({ id, headers, modal }: Sheet & ModalProps<Mapping>) => (
  <Step key={id} title="Map the columns" status={modal} onSubmit={modal.resolve}>
    <Select label="Name" name="Name" options={headers} />
    <Select label="Email" name="Email" options={headers} />
  </Step>
);

const Review = ({ contacts, modal }: { contacts: Contact[] } & ModalProps<Contact[]>) => (
  <Step title="Review" submit={`Import ${contacts.length}`} status={modal} onSubmit={() => modal.resolve(contacts)}>
    <Contacts contacts={contacts} />
  </Step>
);

const Header = ({ flow, children }: LayoutProps) => (
  <>
    <p className="wizard-header">{`Import contacts · ${flow.position} of ${flow.count}`}</p>
    {children}
  </>
);

export const csvImport = setupFlow({
  steps: { choose: Choose, read: defineTask(readSheet), columns: Columns, review: Review },
}).createFlow({
  id: 'csv-import',
  order: ['choose', 'read', 'columns', 'review'],
  layout: Header,
  routes: {
    read: { props: ({ answers }) => answers.choose, onError: 'choose' },
    columns: { props: ({ answers }) => answers.read },
    review: { props: ({ answers }) => ({ contacts: toContacts(answers.read, answers.columns) }) },
  },
  output: ({ answers }) => answers.review,
});
