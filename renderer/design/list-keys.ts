/** The index that an arrow key, Home or End moves to. Undefined for any other key. */
export function indexAfterKey(key: string, index: number, count: number): number | undefined {
  const moves: Record<string, number> = {
    ArrowDown: index + 1,
    ArrowUp: index - 1,
    Home: 0,
    End: count - 1,
  };
  return moves[key];
}
