/** Uses the processor for long enough to be sampled, however busy the machine is. */
export function spin() {
  let sum = 0;
  for (let step = 0; step < 600000; step++) sum += Math.sqrt(step + Math.random());
  globalThis.sum = sum;
  return sum;
}

export const makeAdder = (first) => (second) => first + second + spin();

// biome-ignore lint/complexity/useArrowFunction: V8 records the two kinds at different places.
export const twice = function (run) {
  return run(1) + run(2) + spin();
};

export const handlers = {
  save() {
    spin();
  },
  cancel: () => {
    spin();
  },
};

export function fibonacci(count) {
  return count < 2 ? spin() : fibonacci(count - 1) + fibonacci(count - 2);
}

export function* pages() {
  yield spin();
}

export async function loadPrices() {
  spin();
  await null;
  spin();
}

export function hoard() {
  const rows = [];
  for (let id = 0; id < 50000; id++) rows.push({ id, name: `row ${id}` });
  return rows;
}
