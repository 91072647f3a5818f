interface Item {
  cents: number;
  quantity: number;
}

export function totalPrice(items: Item[], discount: number): number {
  let total = 0;
  for (const item of items) {
    total += item.cents * item.quantity;
  }
  return Math.round(total * (1 - discount));
}
