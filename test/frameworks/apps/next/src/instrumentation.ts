export function onRequestError(error: Error) {
  console.log(`crash: ${JSON.stringify(error.stack)}`);
}
