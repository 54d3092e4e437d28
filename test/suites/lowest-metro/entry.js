import 'modal-machine/core';
import 'modal-machine/inspect';
import 'modal-machine/native';
import 'modal-machine/testing';
