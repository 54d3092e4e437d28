import { confirmModal, defineTask, fromModal, type ModalProps, modals, promptModal, setupFlow } from 'modal-machine';
import { expectTypeOf, test } from 'vitest';
import { fromPromise } from 'xstate';

type Plan = 'free' | 'pro';
type Card = { number: string };
declare function PickPlan(props: ModalProps<Plan>): null;
declare function CardForm(props: { hint?: string } & ModalProps<Card>): null;
declare function Review(props: { plan: Plan } & ModalProps<true>): null;

const steps = { plan: PickPlan, card: CardForm, review: Review };

test('an answer is optional only where its step may have been skipped', async () => {
  const signup = setupFlow({ steps }).createFlow({
    id: 'signup',
    initial: 'plan',
    routes: {
      plan: {
        props({ answers }) {
          expectTypeOf(answers.plan).toEqualTypeOf<Plan | undefined>();
          return {};
        },
        next: [{ label: 'paid', when: ({ answer }) => answer === 'pro', to: 'card' }, { to: 'review' }],
      },
      card: { next: 'review' },
      review: {
        props({ answers }) {
          expectTypeOf(answers.card).toEqualTypeOf<Card | undefined>();
          return { plan: answers.plan };
        },
        next: 'end',
      },
    },
    output: ({ answers }) => answers,
  });
  expectTypeOf(await modals.run(signup)).toEqualTypeOf<{ plan: Plan; review: true; card?: Card } | null>();
});

test('input, tasks and nested flows are typed', async () => {
  const naming = setupFlow({ types: { input: {} as { what: string } }, steps: { name: promptModal } }).createFlow({
    id: 'naming',
    initial: 'name',
    routes: { name: { props: ({ input }) => ({ title: input.what }), next: 'end' } },
    output: ({ answers }) => answers.name.length,
  });
  const flow = setupFlow({
    types: { input: {} as { cart: number } },
    steps: {
      naming,
      card: fromModal(CardForm),
      pay: defineTask(async ({ card }: { card: Card }) => ({ receipt: card.number })),
      log: fromPromise(async () => 7),
      retry: confirmModal,
    },
  }).createFlow({
    id: 'checkout',
    initial: 'naming',
    routes: {
      naming: { props: ({ input }) => ({ what: input.cart.toFixed() }), next: 'card' },
      card: { next: 'pay', options: { onSubmit: (card) => expectTypeOf(card).toEqualTypeOf<Card>() } },
      pay: { props: ({ answers }) => ({ card: answers.card }), next: 'log', onError: 'retry' },
      log: {
        next: [{ when: ({ answer, answers }) => answer > answers.pay.receipt.length, to: 'end' }, { to: 'card' }],
      },
      retry: {
        props({ answers }) {
          expectTypeOf(answers.pay).toEqualTypeOf<{ receipt: string } | undefined>();
          return { title: 'Again?' };
        },
        next: 'pay',
      },
    },
  });
  const result = await modals.run(flow, { input: { cart: 1 } });
  expectTypeOf(result).toEqualTypeOf<{
    naming: number;
    card: Card;
    pay: { receipt: string };
    log: number;
    retry?: boolean;
  } | null>();
  // @ts-expect-error: the input is required
  modals.run(flow);
  // @ts-expect-error: the input is of the wrong type
  modals.run(flow, { input: { cart: '1' } });
});

test('an answer that a dismissal leads around is optional', () => {
  setupFlow({ steps: { plan: PickPlan, card: CardForm } }).createFlow({
    id: 'optional',
    initial: 'plan',
    routes: { plan: { next: 'card', onDismiss: 'card' }, card: { next: 'end' } },
    output: ({ answers }) => expectTypeOf(answers).toEqualTypeOf<{ card: Card; plan?: Plan }>(),
  });
});

test('a misspelt step, a missing route and a missing prop do not compile', () => {
  const { createFlow } = setupFlow({ steps: { plan: PickPlan, review: Review } });
  const review = { props: { plan: 'pro' }, next: 'end' } as const;
  createFlow({ id: 'a', initial: 'plan', routes: { plan: { next: 'review' }, review } });
  // @ts-expect-error: initial
  createFlow({ id: 'a', initial: 'plna', routes: { plan: { next: 'review' }, review } });
  // @ts-expect-error: next
  createFlow({ id: 'a', initial: 'plan', routes: { plan: { next: 'reveiw' }, review } });
  // @ts-expect-error: a branch
  createFlow({ id: 'a', initial: 'plan', routes: { plan: { next: [{ to: 'reveiw' }] }, review } });
  // @ts-expect-error: onError
  createFlow({ id: 'a', initial: 'plan', routes: { plan: { next: 'end', onError: 'reveiw' }, review } });
  // @ts-expect-error: a route to no step
  createFlow({ id: 'a', initial: 'plan', routes: { plan: { next: 'end' }, review, extra: { next: 'end' } } });
  // @ts-expect-error: no route
  createFlow({ id: 'a', initial: 'plan', routes: { plan: { next: 'end' } } });
  // @ts-expect-error: no props
  createFlow({ id: 'a', initial: 'plan', routes: { plan: { next: 'review' }, review: { next: 'end' } } });
  const bare = { ...review, props: () => ({}) };
  // @ts-expect-error: a missing prop
  createFlow({ id: 'a', initial: 'plan', routes: { plan: { next: 'review' }, review: bare } });
});
