import { alertModal, confirmModal, defineTask, setupFlow } from 'modal-machine';
import { Address, Cart, PickCard, PickDelivery, PickStore } from './checkout-steps';
import { charge, STORES, totalOf } from './shop';

/** A reload cut the payment off. The flow never repeats a task by itself, so the user decides. */
const explain = ({ name, message }: Error) =>
  name === 'InterruptedError'
    ? 'The page closed during the payment. Check with your bank before you pay again.'
    : message;

export const checkout = setupFlow({
  steps: {
    cart: Cart,
    delivery: PickDelivery,
    address: Address,
    store: PickStore,
    payment: PickCard,
    charge: defineTask(charge),
    failed: confirmModal,
    receipt: alertModal,
  },
}).createFlow({
  id: 'checkout',
  initial: 'cart',
  routes: {
    cart: { next: 'delivery' },
    delivery: { next: [{ label: 'ship', when: ({ answer }) => answer === 'ship', to: 'address' }, { to: 'store' }] },
    address: { next: 'payment' },
    store: { next: 'payment' },
    payment: { props: ({ answers }) => ({ total: totalOf(answers.cart, answers.delivery) }), next: 'charge' },
    charge: {
      props: ({ answers }) => ({
        card: answers.payment,
        total: totalOf(answers.cart, answers.delivery),
        isRetry: 'failed' in answers,
      }),
      next: 'receipt',
      onError: 'failed',
    },
    failed: {
      props: ({ error }) => ({ title: 'Payment failed', message: explain(error as Error), confirmLabel: 'Try again' }),
      next: 'charge',
    },
    receipt: {
      props: ({ answers }) => ({ title: 'Thank you', message: `You paid $${answers.charge.paid}.` }),
      next: 'end',
      // The order stands, however its receipt is closed.
      onDismiss: 'end',
      back: false,
    },
  },
  output: ({ answers: { cart, address, store, charge } }) => ({
    bags: cart,
    shipTo: address,
    collectAt: store && STORES[store].name,
    paid: charge.paid,
  }),
});
