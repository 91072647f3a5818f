import type { Product } from '../catalogue';

export interface Line {
  product: Product;
  quantity: number;
}

const TAX_RATES: Record<string, number> = {
  DE: 0.19,
  GB: 0.2,
};

/** Ten or more of one thing cost a tenth less. */
function bulkRate(quantity: number): number {
  return quantity >= 10 ? 0.9 : 1;
}

export function lineTotal(line: Line): number {
  const { product, quantity } = line;
  const cents = product.price.cents * quantity;
  return Math.round(cents * bulkRate(quantity));
}

export function subtotal(lines: Line[]): number {
  const totals = lines.map((line) => lineTotal(line));
  return totals.reduce((sum, cents) => sum + cents, 0);
}

export function withTax(cents: number, country: string): number {
  const rate = TAX_RATES[country] ?? 0;
  return Math.round(cents * (1 + rate));
}
