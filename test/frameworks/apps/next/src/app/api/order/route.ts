import { orders } from '../../../server/orders';

export async function GET(request: Request) {
  if (new URL(request.url).searchParams.has('confirm')) {
    return orders.confirm();
  }
  return orders.place();
}
