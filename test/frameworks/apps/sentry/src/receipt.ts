import type { Basket } from './pricing';

export function printReceipt(basket: Basket): string {
  const cents = basket.total();
  return `Paid ${cents / 100}`;
}
