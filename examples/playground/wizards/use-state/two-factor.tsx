import { useState } from 'react';
import { Field, type Status, Step } from '../parts';
import { enroll, verify } from '../services';
import { Dialog, useStepFocus } from './dialog';

export function TwoFactor({ onClose }: { onClose(result: 'enabled' | null): void }) {
  const [password, setPassword] = useState('');
  const [code, setCode] = useState('');
  const [secret, setSecret] = useState<string>();
  const [codes, setCodes] = useState<string[]>();
  const [status, setStatus] = useState<Status>({});
  useStepFocus(codes ?? secret);

  const attempt = (work: () => Promise<void>) => () => {
    setStatus({ pending: true });
    work().then(
      () => setStatus({}),
      (error) => setStatus({ error }),
    );
  };
  const sendPassword = attempt(async () => setSecret((await enroll({ password })).secret));
  const sendCode = attempt(async () => setCodes((await verify({ code })).codes));
  const close = () => status.pending || onClose(codes ? 'enabled' : null);
  function back() {
    setSecret(undefined);
    setStatus({});
  }

  return (
    <Dialog onClose={close}>
      {!secret && (
        <Step title="Confirm your password" status={status} onSubmit={sendPassword}>
          <Field label="Password" type="password" required value={password} onValue={setPassword} />
        </Step>
      )}
      {secret && !codes && (
        <Step title="Enter a code" status={{ ...status, canGoBack: true, back }} onSubmit={sendCode}>
          <p>Add the key {secret} to your authenticator.</p>
          <Field label="Code" inputMode="numeric" required value={code} onValue={setCode} />
        </Step>
      )}
      {codes && (
        <Step title="Save your backup codes" submit="Done" status={status} onSubmit={close}>
          <pre>{codes.join('\n')}</pre>
        </Step>
      )}
    </Dialog>
  );
}
