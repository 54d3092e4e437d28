import {
  confirmModal,
  createModals,
  DefaultShell,
  defineModal,
  type FlowEvent,
  fromModal,
  type ModalProps,
  ModalProvider,
  modals,
  type Outcome,
  type ShellProps,
  useModal,
  useModalController,
  useModalStack,
  useModals,
} from 'modal-machine';
import { Component, forwardRef, memo } from 'react';
import { expectTypeOf, test } from 'vitest';
import { assign, setup } from 'xstate';

declare function PickColor(props: { initial: string; size?: number } & ModalProps<string>): null;
declare function About(props: ModalProps): null;
declare function Drawer(props: ShellProps<{ side: 'start' | 'end' }>): null;

test('the built-ins give their own types', async () => {
  expectTypeOf(await modals.alert('Saved')).toEqualTypeOf<void>();
  expectTypeOf(await modals.confirm({ title: 'Sure?', destructive: true })).toEqualTypeOf<boolean>();
  expectTypeOf(await modals.prompt({ title: 'Name', validate: async (text) => !text && 'Required' })).toEqualTypeOf<
    string | null
  >();
  const choice = modals.choose({ title: 'Unsaved', choices: { save: 'Save', drop: 'Discard' } });
  expectTypeOf(await choice).toEqualTypeOf<'save' | 'drop' | null>();
  // @ts-expect-error: no title
  modals.confirm({ message: 'Sure?' });
});

test('props and result are inferred from a component', async () => {
  const handle = modals.open(PickColor, { initial: 'red' }, { onSubmit: (color) => expectTypeOf(color).toBeString() });
  expectTypeOf(await handle).toEqualTypeOf<string | null>();
  expectTypeOf(await handle.outcome).toEqualTypeOf<Outcome<string>>();
  expectTypeOf(handle).toExtend<Promise<string | null>>();
  handle.update({ size: 2 });
  modals.open(About);
  modals.open(() => null);
});

test('memo, forwardRef and class components keep their types', async () => {
  class Counter extends Component<{ start: number } & ModalProps<number>> {}
  const Forwarded = forwardRef<HTMLElement, { start: number } & ModalProps<number>>(() => null);
  expectTypeOf(await modals.open(memo(PickColor), { initial: 'red' })).toEqualTypeOf<string | null>();
  expectTypeOf(await modals.open(Counter, { start: 1 })).toEqualTypeOf<number | null>();
  expectTypeOf(await modals.open(Forwarded, { start: 1 })).toEqualTypeOf<number | null>();
});

test('a wrong prop or a misused result does not compile', async () => {
  // @ts-expect-error: no props
  modals.open(PickColor);
  // @ts-expect-error: a wrong type
  modals.open(PickColor, { initial: 1 });
  // @ts-expect-error: an unknown prop
  modals.open(PickColor, { initial: 'red', colour: 'red' });
  // @ts-expect-error: it takes no props
  modals.open(About, { initial: 'red' });
  // @ts-expect-error: an element
  modals.open(<p />);
  const handle = modals.open(PickColor, { initial: 'red' });
  // @ts-expect-error: a wrong answer
  handle.resolve(1);
  // @ts-expect-error: a wrong update
  handle.update({ size: 'big' });
  // @ts-expect-error: it may be null
  (await handle).toUpperCase();
});

test('settings are typed from the shell', () => {
  modals.confirm('Sure?', { settings: { position: 'bottom' } });
  modals.confirm('Sure?', { shell: Drawer, settings: { side: 'end' } });
  modals.open(About, {}, { shell: DefaultShell, settings: { dim: false } });
  modals.open(About, {}, { shell: null });
  // @ts-expect-error: no such position
  modals.confirm('Sure?', { settings: { position: 'middle' } });
  // @ts-expect-error: a setting of another shell
  modals.confirm('Sure?', { shell: Drawer, settings: { position: 'bottom' } });

  const drawer = defineModal({ id: 'drawer', component: About, shell: Drawer });
  modals.open(drawer, {}, { settings: { side: 'start' } });
  // @ts-expect-error: no such side
  modals.open(drawer, {}, { settings: { side: 'top' } });
  <ModalProvider shell={Drawer} />;
});

test('lazy definitions and the registry keep their types', async () => {
  const pick = defineModal({ id: 'pick', load: async () => ({ default: PickColor }) });
  const own = createModals({ registry: { pick, about: About } });
  expectTypeOf(await modals.open(pick, { initial: 'red' })).toEqualTypeOf<string | null>();
  expectTypeOf(await own.open('pick', { initial: 'red' })).toEqualTypeOf<string | null>();
  own.open('about');
  <ModalProvider modals={own} />;
  // @ts-expect-error: no such key
  own.open('pcik', { initial: 'red' });
  // @ts-expect-error: no props
  own.open('pick');
  // @ts-expect-error: the default manager has no registry
  modals.open('pick');
});

test('the hooks are typed, and the control fits event handlers', () => {
  function Probe() {
    const modal = useModal<number>();
    const controller = useModalController(PickColor, { initial: 'red' });
    expectTypeOf(controller.open).returns.resolves.toEqualTypeOf<string | null>();
    expectTypeOf(useModalStack((stack) => stack.length)).toBeNumber();
    expectTypeOf(useModals().confirm).toEqualTypeOf(modals.confirm);
    // @ts-expect-error: no props
    useModalController(PickColor);
    // @ts-expect-error: a wrong answer
    modal.resolve('1');
    return <button type="button" onClick={modal.dismiss} onDoubleClick={modal.back} onBlur={controller.open} />;
  }
  <Probe />;
});

test('fromModal types input and onDone, and run types the output', async () => {
  const flow = setup({
    types: { context: {} as { color: string }, events: {} as FlowEvent, input: {} as string, output: {} as string },
    actors: { pick: fromModal(PickColor), confirm: fromModal(confirmModal) },
  });
  const machine = flow.createMachine({
    context: ({ input }) => ({ color: input }),
    invoke: {
      src: 'pick',
      input: ({ context }) => ({ initial: context.color }),
      onDone: { actions: assign({ color: ({ event }) => event.output }) },
    },
    output: ({ context }) => context.color,
  });
  expectTypeOf(await modals.run(machine, { input: 'red' })).toEqualTypeOf<string | null>();
  // @ts-expect-error: no input
  modals.run(machine);
  // @ts-expect-error: a wrong prop
  flow.createMachine({ context: { color: '' }, invoke: { src: 'pick', input: { initial: 1 } } });
});
