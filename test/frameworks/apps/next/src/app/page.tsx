import { Cart } from '../client/components/cart';

export default function Home() {
  return <Cart />;
}
