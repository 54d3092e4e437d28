'use client';

import { use } from 'react';
import { openMany } from '../open-many';

const Report = ({ report, last }: ReturnType<typeof openMany>) => <output>{`${report}, answer ${use(last)}`}</output>;

/** Opens modals while it renders on the server, in the very manager that the layout's provider shows. */
export const Opener = ({ secret }: { secret: string }) => <Report {...openMany(secret)} />;
