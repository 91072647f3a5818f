import type { Product } from '../catalogue';
import { type Line, subtotal, withTax } from './pricing';

export class Cart {
  readonly lines: Line[] = [];

  constructor(private readonly country: string) {}

  add(product: Product, quantity: number): void {
    const line = this.lines.find((known) => known.product === product);
    if (line) line.quantity += quantity;
    else this.lines.push({ product, quantity });
  }

  get total(): number {
    const cents = subtotal(this.lines);
    return withTax(cents, this.country);
  }
}
