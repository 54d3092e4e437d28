// Prints what importing the modules named as arguments does to the world.
import { createHook } from 'node:async_hooks';
// The peers come first: what they do is not the library's doing.
import '@xstate/react';
import 'react';
import 'react-dom';
import 'react-native';
import { createActor, createMachine } from 'xstate';

const effects = new Set();
const { log } = console;

for (const name of ['window', 'document', 'navigator', 'history', 'location', 'localStorage', 'sessionStorage']) {
  Object.defineProperty(globalThis, name, { configurable: true, get: () => void effects.add(`read ${name}`) });
}
for (const level of ['log', 'info', 'warn', 'error']) console[level] = () => effects.add(`called console.${level}`);
createHook({ init: (_, type) => ['Timeout', 'Immediate'].includes(type) && effects.add('set a timer') }).enable();

// XState numbers its actors as they are made.
const nextActorNumber = () => Number(createActor(createMachine({})).sessionId.split(':')[1]);
const firstActor = nextActorNumber();
const globals = Reflect.ownKeys(globalThis);

for (const name of process.argv.slice(2)) await import(name);

if (nextActorNumber() !== firstActor + 1) effects.add('made an actor');
for (const key of Reflect.ownKeys(globalThis)) if (!globals.includes(key)) effects.add(`defined ${String(key)}`);
log(JSON.stringify([...effects]));
