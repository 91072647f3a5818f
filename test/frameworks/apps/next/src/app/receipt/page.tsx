import { Basket, loadLines } from '../../pricing';

export const dynamic = 'force-dynamic';

export default function Receipt() {
  const cents = new Basket(loadLines()).total();
  return <p>{cents / 100}</p>;
}
