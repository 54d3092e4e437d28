'use client';

import { ModalScope, useModalController, useModals } from 'modal-machine';
import Link from 'next/link';
import { useEffect } from 'react';

const Leave = () => <Link href="/settings">Leave</Link>;

function Opener() {
  const modals = useModals();
  useEffect(() => void modals.alert('In a scope'), [modals]);
  return null;
}

export default function Page() {
  const { open } = useModalController(Leave, {}, { label: 'From a controller' });
  useEffect(() => void open(), [open]);
  return (
    <ModalScope>
      <Opener />
    </ModalScope>
  );
}
