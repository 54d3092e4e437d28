import { createModals } from 'modal-machine';
import { record } from './monitor/recording';

/** A manager of our own, for the sake of `inspect`. An app can import `modals` from 'modal-machine' instead. */
export const modals = createModals({ inspect: record });
