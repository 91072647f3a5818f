export function withTax(price: number, rate: number): number {
  return price + price * rate;
}

export function greeting(customer: { name: string }, visits: number): string {
  return `Hello ${customer.name}, this is visit ${visits}`;
}
