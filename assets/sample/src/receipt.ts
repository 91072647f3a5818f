import type { Cart } from './cart/cart';

function formatMoney(cents: number): string {
  return `£${(cents / 100).toFixed(2)}`;
}

export function renderReceipt(cart: Cart): string {
  const rows = cart.lines.map(({ product, quantity }) => `${quantity} × ${product.title}`);
  const total = formatMoney(cart.total);
  return [...rows, `Total: ${total}`].join('\n');
}
