export * from 'modal-machine/native';
