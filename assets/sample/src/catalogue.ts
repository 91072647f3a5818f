export interface Product {
  sku: string;
  title: string;
  price: { cents: number };
}

// The feed leaves out the price of anything free, which the type above does not admit.
const FEED = `[
  { "sku": "sencha", "title": "Sencha, 100 g", "price": { "cents": 850 } },
  { "sku": "teapot", "title": "Cast iron teapot", "price": { "cents": 4200 } },
  { "sku": "gift-wrap", "title": "Gift wrap" }
]`;

const products: Product[] = JSON.parse(FEED);

export function findProduct(sku: string): Product {
  const product = products.find((candidate) => candidate.sku === sku);
  if (!product) throw new RangeError(`Unknown product: ${sku}`);
  return product;
}
