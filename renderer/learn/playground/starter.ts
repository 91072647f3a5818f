export const STARTER = `// Type here. The bundle and its map are made again as you go.

interface Order {
  id: number;
  prices: number[];
}

export function total({ prices }: Order): number {
  return prices.reduce((sum, price) => sum + price, 0);
}

export async function describe(id: number): Promise<string> {
  const response = await fetch(\`/orders/\${id}\`);
  const order: Order = await response.json();
  return \`Order \${order.id} costs \${total(order)}\`;
}
`;
