import { Basket, loadLines } from '../../pricing';

export function load() {
  const cents = new Basket(loadLines()).total();
  return { cents };
}
