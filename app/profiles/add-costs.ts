import { type CallTree, NO_NODE } from './recording';
import { damaged } from './recording-builder';

export interface Costs {
  readonly self: Float64Array;
  readonly total: Float64Array;
}

/**
 * Adds up a call tree by row. `rowOf` gives the row of each recorded function, and several may
 * share one. A row's total counts only its outermost calls, so recursion is counted once.
 */
export function addCosts(tree: CallTree, rowOf: readonly number[], rows: number): Costs {
  const { functionOf, parentOf, selfOf } = tree;
  const firstChild = new Int32Array(parentOf.length).fill(NO_NODE);
  const nextSibling = new Int32Array(parentOf.length).fill(NO_NODE);
  const stack: number[] = [];
  for (const [node, parent] of parentOf.entries()) {
    if (parent === NO_NODE) stack.push(node);
    else {
      nextSibling[node] = firstChild[parent] ?? NO_NODE;
      firstChild[parent] = node;
    }
  }

  const [self, total] = [new Float64Array(rows), new Float64Array(rows)];
  const callsOnStack = new Int32Array(rows);
  const isEntered = new Uint8Array(parentOf.length);
  // The cost of all nodes entered so far. A subtree's cost is its growth between entry and exit.
  let running = 0;
  for (let node = stack.at(-1); node !== undefined; node = stack.at(-1)) {
    const row = rowOf[functionOf[node] ?? 0] ?? 0;
    const calls = callsOnStack[row] ?? 0;
    if (isEntered[node]) {
      stack.pop();
      callsOnStack[row] = calls - 1;
      if (calls === 1) total[row] = (total[row] ?? 0) + running;
      continue;
    }
    isEntered[node] = 1;
    callsOnStack[row] = calls + 1;
    if (calls === 0) total[row] = (total[row] ?? 0) - running;
    self[row] = (self[row] ?? 0) + (selfOf[node] ?? 0);
    running += selfOf[node] ?? 0;
    for (let child = firstChild[node] ?? NO_NODE; child !== NO_NODE; ) {
      stack.push(child);
      child = nextSibling[child] ?? NO_NODE;
    }
  }
  if (isEntered.includes(0)) throw damaged('a node is its own ancestor');
  return { self, total };
}
