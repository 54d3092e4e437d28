import {
  chooseModal,
  createModals,
  defineModal,
  defineTask,
  type Flow,
  type FlowControl,
  type FlowOptions,
  fromModal,
  type LayoutProps,
  type ModalProps,
  modals,
  promptModal,
  type ShellProps,
  setupFlow,
} from 'modal-machine';
import { Component, memo } from 'react';
import { expectTypeOf, test } from 'vitest';
import { createMachine, type OutputFrom } from 'xstate';

type Plan = 'free' | 'pro';
type Card = { number: string };
declare function PickPlan(props: ModalProps<Plan>): null;
declare function CardForm(props: { hint?: string } & ModalProps<Card>): null;
declare function Review(props: { plan: Plan } & ModalProps<true>): null;
declare function Drawer(props: ShellProps<{ side: 'start' | 'end' }>): null;

const two = { plan: PickPlan, card: CardForm };
const steps = { ...two, review: Review };
const order = ['plan', 'card', 'review'] as const;
const { createFlow } = setupFlow({ steps });
const withInput = setupFlow({ types: { input: {} as { known: boolean } }, steps });
const review = { props: { plan: 'pro' } } as const;

test('`order` alone makes a flow, all of whose answers are certain', () => {
  const flow = setupFlow({ steps: two }).createFlow({ id: 'a', order: ['plan', 'card'] });
  expectTypeOf<OutputFrom<typeof flow>>().toEqualTypeOf<{ plan: Plan; card: Card }>();
});

test('a step is sure of the answers before it in `order`', () => {
  createFlow({
    id: 'a',
    order: ['plan', 'card', 'review'],
    routes: {
      card: {
        title({ answers }) {
          expectTypeOf(answers).toEqualTypeOf<{ plan: Plan; card?: Card; review?: true }>();
          return answers.plan;
        },
      },
      review: { props: ({ answers }) => answers },
    },
    output: ({ answers }) => expectTypeOf(answers).toEqualTypeOf<{ plan: Plan; card: Card; review: true }>(),
  });
});

test('a route’s own `next` and `initial` beat `order`', () => {
  const flow = createFlow({
    id: 'a',
    order,
    routes: { plan: { next: [{ when: ({ answer }) => answer === 'pro', to: 'card' }, { to: 'review' }] }, review },
  });
  expectTypeOf<OutputFrom<typeof flow>>().toEqualTypeOf<{ plan: Plan; review: true; card?: Card }>();
  const late = createFlow({ id: 'a', order, initial: 'card', routes: { review } });
  expectTypeOf<OutputFrom<typeof late>>().toEqualTypeOf<{ card: Card; review: true; plan?: Plan }>();
});

test('an `order` that is no tuple makes no answer certain', () => {
  const names: (keyof typeof two)[] = ['plan', 'card'];
  const flow = setupFlow({ steps: two }).createFlow({ id: 'a', order: names });
  expectTypeOf<OutputFrom<typeof flow>>().toEqualTypeOf<{ plan?: Plan; card?: Card }>();
});

test('a step that `initial` may branch around is optional', () => {
  const flow = withInput.createFlow({
    id: 'a',
    order,
    initial: [{ when: ({ input }) => input.known, to: 'card' }, { to: 'plan' }],
    routes: { review },
  });
  expectTypeOf<OutputFrom<typeof flow>>().toEqualTypeOf<{ card: Card; review: true; plan?: Plan }>();
});

test('a step with `skip` is optional, also to its own branches', () => {
  const flow = createFlow({
    id: 'a',
    order,
    routes: {
      card: {
        skip: ({ answers }) => answers.plan.startsWith('f'),
        next: [
          { when: ({ answer }) => expectTypeOf(answer).toEqualTypeOf<Card | undefined>(), to: 'review' },
          { when: ({ answers }) => expectTypeOf(answers.card).toEqualTypeOf<Card | undefined>(), to: 'review' },
        ],
      },
      plan: { props: ({ position }) => (position ? {} : {}) },
      review: { props: ({ answers }) => ({ plan: answers.plan }) },
    },
  });
  expectTypeOf<OutputFrom<typeof flow>>().toEqualTypeOf<{ plan: Plan; review: true; card?: Card }>();
});

test('`skip` is seen in routes that hold nothing but functions', () => {
  const flow = createFlow({
    id: 'a',
    order,
    routes: {
      card: { skip: ({ answers }) => answers.plan === 'free' },
      review: {
        props({ answers }) {
          expectTypeOf(answers.card).toEqualTypeOf<Card | undefined>();
          return { plan: answers.plan };
        },
      },
    },
  });
  expectTypeOf<OutputFrom<typeof flow>>().toEqualTypeOf<{ plan: Plan; review: true; card?: Card }>();
  withInput.createFlow({
    id: 'a',
    order,
    routes: { card: { skip: ({ input }) => input.known }, review: { props: ({ answers }) => answers } },
    output: ({ answers }) => expectTypeOf(answers).toEqualTypeOf<{ plan: Plan; review: true; card?: Card }>(),
  });
  withInput.createFlow({
    id: 'a',
    order,
    output: ({ answers }) => expectTypeOf(answers.card).toEqualTypeOf<Card | undefined>(),
    routes: { card: { skip: ({ input }) => input.known }, review: { props: ({ answers }) => answers } },
  });
});

test('among routes that hold nothing but functions, only those with `skip` are optional', () => {
  setupFlow({ steps: { a: CardForm, b: CardForm, c: CardForm, d: CardForm } }).createFlow({
    id: 'a',
    order: ['a', 'b', 'c', 'd'],
    routes: {
      a: { title: ({ position }) => `Card ${position}` },
      b: { skip: ({ answers }) => answers.a.number },
      c: { props: ({ answers }) => ({ hint: answers.a.number }) },
      d: { skip: ({ answers }) => expectTypeOf(answers).toEqualTypeOf<{ a: Card; b?: Card; c: Card; d?: Card }>() },
    },
  });
});

test('past eight steps, such routes may take an answer for optional, and the output is still exact', () => {
  const Step = CardForm;
  const flow = setupFlow({
    steps: { a: Step, b: Step, c: Step, d: Step, e: Step, f: Step, g: Step, h: Step, i: Step },
  }).createFlow({
    id: 'a',
    order: ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i'],
    routes: {
      a: { title: ({ position }) => `Card ${position}` },
      b: { title: ({ answers }) => answers.a?.number ?? 'Card' },
      i: { skip: ({ answers }) => answers.h.number },
    },
  });
  expectTypeOf<OutputFrom<typeof flow>['a']>().toEqualTypeOf<Card>();
  expectTypeOf<OutputFrom<typeof flow>['i']>().toEqualTypeOf<Card | undefined>();
});

test('what `order` cannot give must be written', () => {
  // @ts-expect-error: a misspelt step
  createFlow({ id: 'a', order: ['plan', 'crad', 'review'], routes: { review } });
  // @ts-expect-error: review needs props
  createFlow({ id: 'a', order });
  // @ts-expect-error: review needs props
  createFlow({ id: 'a', order, routes: {} });
  // @ts-expect-error: review needs props
  createFlow({ id: 'a', order, routes: { review: { title: 'Review' } } });
  // @ts-expect-error: card is not in the order, and has no route
  createFlow({ id: 'a', order: ['plan', 'review'], routes: { review } });
  // @ts-expect-error: card is not in the order, and has no `next`
  createFlow({ id: 'a', order: ['plan', 'review'], routes: { card: {}, review } });
  createFlow({ id: 'a', order: ['plan', 'review'], routes: { card: { next: 'review' }, review } });
  // @ts-expect-error: neither `order` nor `initial`
  setupFlow({ steps: { plan: PickPlan } }).createFlow({ id: 'a', routes: { plan: { next: 'end' } } });
  // @ts-expect-error: a misspelt branch of `initial`
  createFlow({ id: 'a', order, initial: [{ to: 'plna' }], routes: { review } });
  // @ts-expect-error: an unknown key
  createFlow({ id: 'a', order, routes: { review }, layuot: true });
  // @ts-expect-error: an unknown key of a route
  createFlow({ id: 'a', order, routes: { review, card: { skipp: () => true } } });
});

test('`when` and `skip` may give anything but a promise', () => {
  const ask = async () => true;
  const vague = (): unknown => true;
  createFlow({ id: 'a', order, routes: { review, plan: { next: [{ when: vague, to: 'card' }] } } });
  createFlow({ id: 'a', order, routes: { review, card: { skip: ({ path }) => path[0] } } });
  // @ts-expect-error: async
  createFlow({ id: 'a', order, routes: { review, plan: { next: [{ when: async () => false, to: 'card' }] } } });
  const sometimes = () => (vague() ? ask() : false);
  // @ts-expect-error: it may give a promise
  createFlow({ id: 'a', order, routes: { review, plan: { next: [{ when: (_) => sometimes(), to: 'end' }] } } });
  // @ts-expect-error: async
  createFlow({ id: 'a', order, routes: { review, card: { skip: async ({ input }) => input } } });
  // @ts-expect-error: async
  createFlow({ id: 'a', order, initial: [{ when: ask, to: 'card' }], routes: { review } });
});

test('two prompts in a loop compile, with nothing but functions and branches in their routes', () => {
  const flow = setupFlow({ steps: { name: promptModal, again: promptModal } }).createFlow({
    id: 'a',
    initial: 'name',
    routes: {
      name: {
        props: ({ position }) => ({ title: `Name ${position}` }),
        next: [{ when: ({ answer }) => answer === '', to: 'name' }, { to: 'again' }],
      },
      again: {
        props: ({ answers }) => ({ title: answers.name.trim() }),
        next: [{ when: ({ answer, answers }) => answer === answers.name, to: 'end' }, { to: 'name' }],
      },
    },
  });
  expectTypeOf<OutputFrom<typeof flow>>().toEqualTypeOf<{ name: string; again: string }>();
});

test('a choice is one of the keys of its route’s `choices`', () => {
  const Own = (_: { choices: Record<string, string> } & ModalProps<string>) => null;
  const any: Record<string, string> = {};
  const flow = setupFlow({
    steps: { pay: chooseModal, size: fromModal(chooseModal), late: chooseModal, any: chooseModal, own: Own },
  }).createFlow({
    id: 'a',
    order: ['pay', 'size', 'late', 'any', 'own'],
    routes: {
      pay: {
        props: { title: 'Pay', choices: { card: 'Card', invoice: <b>Invoice</b> } },
        // @ts-expect-error: no such choice
        next: [{ when: ({ answer }) => answer === 'crad', to: 'size' }],
      },
      size: { props: { title: 'Size', choices: { 1: 'One', 2: 'Two' } } },
      late: { props: ({ answers }) => ({ title: answers.pay, choices: { yes: 'Yes', no: 'No' } }) },
      any: { props: { title: 'Any', choices: any } },
      own: { props: { choices: { a: 'A' } } },
    },
  });
  expectTypeOf<OutputFrom<typeof flow>>().toEqualTypeOf<{
    pay: 'card' | 'invoice';
    size: '1' | '2';
    late: 'yes' | 'no';
    any: string;
    own: string;
  }>();
});

test('a draft may hold some of the answer’s fields', () => {
  (({ modal }: ModalProps<{ street: string; city: string }>) => {
    modal.keepDraft({ street: 'Low St' });
    // @ts-expect-error: a wrong type
    modal.keepDraft({ street: 1 });
    // @ts-expect-error: an answer needs them all
    modal.resolve({ street: 'Low St' });
  }).toString();
});

test('an inline layout knows the steps and their answers', () => {
  createFlow({
    id: 'a',
    order,
    layout({ flow, children }) {
      expectTypeOf(flow.step).toEqualTypeOf<'plan' | 'card' | 'review'>();
      expectTypeOf(flow.answers.card).toEqualTypeOf<Card | undefined>();
      flow.goTo('card');
      // @ts-expect-error: no such step
      flow.edit('crad');
      return children;
    },
    options: { beforeDismiss: ({ answers }) => expectTypeOf(answers.plan).toEqualTypeOf<Plan | undefined>() },
    routes: { review: { props: ({ answers }) => answers } },
  });
});

test('a separate layout is typed by the steps, by their names, or fits any flow', () => {
  const Any = ({ flow }: LayoutProps) => <button type="button" onClick={() => flow.goTo('any')} />;
  const Named = ({ children }: LayoutProps<'plan' | 'card' | 'review'>) => children;
  const Other = ({ children }: LayoutProps<'source' | 'target'>) => children;
  function Typed({ flow }: LayoutProps<typeof steps>) {
    // @ts-expect-error: no such step
    flow.goTo('crad');
    expectTypeOf(flow).toExtend<FlowControl>();
    return flow.answers.card?.number;
  }
  class Classy extends Component<LayoutProps> {}
  const flow = createFlow({ id: 'a', order, routes: { review }, layout: Typed });
  for (const layout of [Any, Named, Typed, Classy, memo(Any), true]) {
    createFlow({ id: 'a', order, routes: { review }, layout });
    modals.run(flow, { layout });
  }
  modals.run(createMachine({}), { layout: Any });
  // @ts-expect-error: the layout of another flow
  createFlow({ id: 'a', order, routes: { review }, layout: Other });
  // @ts-expect-error: the layout of another flow
  modals.run(flow, { layout: Other });
});

test('`run` knows a flow’s steps, and takes any machine’s for strings', () => {
  const flow = createFlow({ id: 'a', order, routes: { review } });
  modals.run(flow, {
    onStep: ({ step }) => expectTypeOf(step).toEqualTypeOf<'plan' | 'card' | 'review'>(),
    options: { beforeDismiss: ({ answers }) => expectTypeOf(answers.card).toEqualTypeOf<Card | undefined>() },
    // @ts-expect-error: no such step
    layout: ({ flow }) => void flow.goTo('crad'),
  });
  modals.run(createMachine({}), { onStep: ({ step }) => expectTypeOf(step).toEqualTypeOf<string>() });
});

test('settings follow the flow’s shell, unless a step’s definition has its own', () => {
  const flow = createFlow({
    id: 'a',
    order,
    options: { shell: Drawer, settings: { side: 'end' } },
    routes: { review, card: { options: { settings: { side: 'start' } } } },
  });
  modals.run(flow, { options: { settings: { side: 'start' } } });
  // @ts-expect-error: a setting of another shell
  modals.run(flow, { options: { settings: { position: 'top' } } });
  // @ts-expect-error: a setting of another shell
  createFlow({ id: 'a', order, options: { shell: Drawer, settings: { position: 'top' } }, routes: { review } });
  const card = { options: { settings: { position: 'top' } } } as const;
  // @ts-expect-error: a setting of another shell
  createFlow({ id: 'a', order, options: { shell: Drawer }, routes: { review, card } });

  const plain = createFlow({ id: 'a', order, options: { settings: { dim: false } }, routes: { review, card } });
  modals.run(plain, { options: { shell: Drawer, settings: { side: 'end' } } });
  setupFlow({ steps: { plan: defineModal({ id: 'plan', component: PickPlan, shell: Drawer }) } }).createFlow({
    id: 'a',
    order: ['plan'],
    routes: { plan: { options: { settings: { side: 'end' } } } },
  });
});

test('one step’s settings say nothing of another’s', () => {
  createFlow({
    id: 'a',
    order,
    routes: {
      plan: { options: (_) => ({ settings: { position: 'top' } }), next: [{ when: (at) => at.answer, to: 'card' }] },
      card: { options: (_) => ({ settings: { dim: false } }), next: [{ when: (at) => at.answer, to: 'review' }] },
      review,
    },
  });
});

test('a flow and its options can still be annotated, and run by generic code', async () => {
  const save = defineTask(async () => 7);
  const flow: Flow<'plan' | 'save', undefined, number> = setupFlow({ steps: { plan: PickPlan, save } }).createFlow({
    id: 'a',
    initial: 'plan',
    routes: { plan: { next: 'save' }, save: { next: 'end' } },
    output: ({ answers }) => answers.save,
  });
  const options: FlowOptions = { queue: true };
  expectTypeOf(await modals.run(flow, options)).toEqualTypeOf<number | null>();
  const inferred = createFlow({ id: 'a', order, routes: { review }, options: { shell: Drawer } });
  createModals().run(inferred, options);
  modals.run<typeof inferred>(inferred);
  const start = <TName extends string, TOutput>(any: Flow<TName, undefined, TOutput>) => modals.run(any);
  const simple = setupFlow({ steps: two }).createFlow({ id: 'a', order: ['plan', 'card'] });
  expectTypeOf(await start(simple)).toEqualTypeOf<{ plan: Plan; card: Card } | null>();
});
