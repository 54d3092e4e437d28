import { createInspector } from '@statelyai/sdk/inspect';
import { confirmModal, createModals, defineTask, promptModal, setupFlow } from 'modal-machine/core';
import { scriptModals } from 'modal-machine/testing';
import { expect, onTestFinished, test, vi } from 'vitest';

/** An inspector whose messages stay in memory. Left to its defaults, it would open a socket to Stately. */
function offlineInspector(options = {}) {
  const messages = [];
  const transport = {
    ready: true,
    send: (message) => messages.push(JSON.parse(JSON.stringify(message))),
    onReady(handler) {
      handler();
      return () => {};
    },
    onMessage: () => () => {},
    destroy() {},
  };
  const inspector = createInspector({ ...options, transport, url: 'ws://127.0.0.1:9', autoOpen: false });
  onTestFinished(() => inspector.destroy());
  return { inspector, messages };
}

const signIn = setupFlow({
  steps: { password: promptModal, check: defineTask(async ({ header }) => header.length), stay: confirmModal },
}).createFlow({
  id: 'signIn',
  initial: 'password',
  routes: {
    password: { props: { title: 'Password', type: 'password' }, next: 'check' },
    check: { props: ({ answers }) => ({ header: `Basic ${answers.password}` }), next: 'stay' },
    stay: { props: { title: 'Stay signed in?' }, next: 'end' },
  },
});

async function expectMaskedTree(modals, messages) {
  scriptModals(modals).answer(promptModal, 'hunter2').answer(confirmModal, true);
  expect(await modals.run(signIn)).toEqual({ password: 'hunter2', check: 13, stay: true });

  const actors = messages.flatMap((message) => message.actors ?? (message.type.endsWith('Registered') ? message : []));
  const nameOf = (id) => actors.find(({ sessionId }) => sessionId === id)?.actorId;
  expect(actors.map(({ parentSessionId, actorId }) => `${nameOf(parentSessionId)} > ${actorId}`)).toEqual(
    expect.arrayContaining(['modals > signIn', 'signIn > check', 'modals > prompt', 'prompt > prompt']),
  );
  const flow = actors.find(({ actorId }) => actorId === 'signIn');
  const states = messages.flatMap(({ sessionId, snapshot }) => (sessionId === flow.sessionId && snapshot?.value) || []);
  expect(Object.keys(flow.machine.states)).toEqual(expect.arrayContaining(['password', 'check', 'stay']));
  expect([...new Set(states)]).toEqual(['password', 'check', 'stay', 'end']);
  expect(JSON.stringify(messages)).toContain('••••••');
  expect(JSON.stringify(messages)).not.toContain('hunter2');
}

test.each([
  ['its usual snapshots', {}],
  ['contexts too', { serializeSnapshot: ({ value, status, context, input }) => ({ value, status, context, input }) }],
])("as a manager's observer, sending %s, it shows the tree with the password masked", async (_, options) => {
  const { inspector, messages } = offlineInspector(options);
  const onError = vi.fn();
  await expectMaskedTree(createModals({ inspect: inspector.inspect, onError }), messages);
  expect(onError.mock.calls).toEqual([]);
});

test('attached to a manager of your own, it does the same', async () => {
  const { inspector, messages } = offlineInspector();
  const modals = createModals();
  inspector.attach(modals.actor);
  await expectMaskedTree(modals, messages);
});

test('attached to the default manager, it does the same, and is warned about production', async () => {
  vi.stubGlobal('window', {});
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => void vi.unstubAllGlobals());
  const { modals } = await import('modal-machine/core');
  const { inspector, messages } = offlineInspector();
  inspector.attach(modals.actor);
  await expectMaskedTree(modals, messages);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('sees passwords')]]);
});
