import { Cart } from './cart/cart';
import { findProduct } from './catalogue';
import { renderReceipt } from './receipt';

const order = [
  { sku: 'sencha', quantity: 2 },
  { sku: 'teapot', quantity: 1 },
  { sku: 'gift-wrap', quantity: 1 },
];

function checkOut(): string {
  const cart = new Cart('GB');
  for (const { sku, quantity } of order) {
    cart.add(findProduct(sku), quantity);
  }
  return renderReceipt(cart);
}

console.log(checkOut());
