// AssemblyScript. Its exports trap in their own code and in the standard library's.

const amounts: i32[] = [5, 0, 12];
const accounts = new Map<i32, string>();

function share(total: i32, parts: i32): i32 {
  // from 2: if (total < 0) return 0;
  return total / parts;
}

function amountAt(index: i32): i32 {
  return amounts[index];
}

export function split(total: i32, index: i32): i32 {
  return share(total, amountAt(index + 1)) + share(total, index);
}

export function owner(id: i32): i32 {
  // from 3: accounts.delete(99);
  return accounts.get(id).length;
}

export function peek(page: i32): i32 {
  return load<i32>((page + 100) * 65536);
}

export function poke(page: i32, value: i32): void {
  store<i32>((page + 100) * 65536, value);
}

export function reserve(count: i32): i32 {
  // from 4: amounts[0] = count;
  return new Array<i32>(-1 - count).length;
}

export function label(count: i32): i32 {
  return count > 0 ? 'entry'.repeat(-count).length : count.toString(99).length;
}

export function drain(count: i32): i32 {
  const copy = amounts.slice(0);
  for (let left = count + 4; left > 0; left--) copy.pop();
  return copy.length;
}

export function audit(index: i32): i32 {
  return amounts.map<i32>((amount: i32): i32 => 100 % amount)[index];
}

export function bytes(offset: i32, wide: i32): i32 {
  const view = new DataView(new ArrayBuffer(4));
  return wide > 0 ? view.getInt32(offset + 2) : new Uint8Array(2)[offset + 5];
}
