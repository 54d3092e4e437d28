// Prints what each entry makes of the main entry's default manager.
import { modals, promptModal } from 'modal-machine';
import * as core from 'modal-machine/core';
import { inspectModals } from 'modal-machine/inspect';
import * as native from 'modal-machine/native';
import { scriptModals } from 'modal-machine/testing';

// With no window it connects to nothing, but a second copy of the code would throw that this is no manager.
const disconnect = inspectModals(modals, { url: 'http://127.0.0.1/' });
scriptModals().answer(promptModal, 'Apollo');

console.log(
  JSON.stringify({
    core: core.modals === modals,
    native: native.modals === modals,
    testing: await modals.prompt('Name'),
    inspect: typeof disconnect === 'function',
  }),
);
