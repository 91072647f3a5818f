export function handleError({ error, status }: { error: Error; status: number }) {
  if (status === 500) console.log(`crash: ${JSON.stringify(error.stack)}`);
}
