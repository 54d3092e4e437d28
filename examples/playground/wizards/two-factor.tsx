import { defineTask, type ModalProps, setupFlow } from 'modal-machine';
import { Field, Step } from './parts';
import { enroll, verify } from './services';

const Password = ({ modal }: ModalProps<{ password: string }>) => (
  <Step title="Confirm your password" status={modal} onSubmit={modal.resolve}>
    <Field label="Password" name="password" type="password" required />
  </Step>
);

const Code = ({ secret, modal }: { secret: string } & ModalProps<{ code: string }>) => (
  <Step title="Enter a code" status={modal} onSubmit={modal.resolve}>
    <p>Add the key {secret} to your authenticator.</p>
    <Field label="Code" name="code" inputMode="numeric" required />
  </Step>
);

const Backup = ({ codes, modal }: { codes: string[] } & ModalProps) => (
  <Step title="Save your backup codes" submit="Done" status={modal} onSubmit={() => modal.resolve()}>
    <pre>{codes.join('\n')}</pre>
  </Step>
);

export const twoFactor = setupFlow({
  steps: { password: Password, enroll: defineTask(enroll), code: Code, verify: defineTask(verify), backup: Backup },
}).createFlow({
  id: 'two-factor',
  order: ['password', 'enroll', 'code', 'verify', 'backup'],
  layout: true,
  routes: {
    password: { options: { secret: true } },
    enroll: { props: ({ answers }) => answers.password, onError: 'password' },
    code: { props: ({ answers }) => answers.enroll },
    verify: { props: ({ answers }) => answers.code, onError: 'code' },
    backup: { props: ({ answers }) => answers.verify, back: false, onDismiss: 'end' },
  },
  output: () => 'enabled',
});
