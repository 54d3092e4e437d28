import { dismissOnBack } from 'modal-machine';

// Next runs this file before its router starts.
dismissOnBack();
