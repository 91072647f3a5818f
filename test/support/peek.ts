/** The code on each side of a `‸`. */
export function peekAt(code: string) {
  const [before, after] = code.split('‸');
  return { before, after };
}
