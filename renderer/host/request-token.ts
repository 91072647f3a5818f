export interface Turn {
  isCurrent(): boolean;
}

/** Replies can arrive out of order. Each call of the result starts a turn, and ends the one before. */
export function createTurns(): () => Turn {
  let latest = 0;
  return () => {
    const turn = ++latest;
    return { isCurrent: () => turn === latest };
  };
}
