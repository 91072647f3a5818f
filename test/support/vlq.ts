const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

export function unsigned(...values: number[]) {
  const one = (value: number) =>
    value < 32 ? DIGITS[value] : DIGITS[32 + (value % 32)] + one(Math.floor(value / 32));
  return values.map(one).join('');
}

export function signed(...values: number[]) {
  return unsigned(...values.map((value) => (value < 0 ? 1 - 2 * value : 2 * value)));
}
