import { delay } from '../server';

export const PRICE = 14;
export const POSTAGE = 5;

export const DELIVERIES = {
  ship: { name: 'Ship it', note: `In two days, for $${POSTAGE}` },
  collect: { name: 'Collect it', note: 'Today, for free' },
};

export const STORES = {
  harbor: { name: 'Harbor Street', note: 'Open until 18:00' },
  station: { name: 'Central Station', note: 'Open until 22:00' },
};

export const CARDS = {
  flaky: { name: 'Card ending in 0119', note: 'Fails on the first try' },
  valid: { name: 'Card ending in 4242', note: 'Works at once' },
};

export type Delivery = keyof typeof DELIVERIES;
export type Card = keyof typeof CARDS;

export const totalOf = (bags: number, delivery: Delivery) => bags * PRICE + (delivery === 'ship' ? POSTAGE : 0);

export async function charge({ card, total, isRetry }: { card: Card; total: number; isRetry: boolean }) {
  await delay();
  if (card === 'flaky' && !isRetry) throw new Error('The bank did not answer. You were not charged.');
  return { paid: total };
}
