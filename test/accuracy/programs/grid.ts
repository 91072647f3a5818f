// AssemblyScript. Its exports trap in their own code and in the standard library's.

class Grid {
  cells: Float64Array = new Float64Array(4);
  next: Grid | null = null;

  at(row: i32, column: i32): f64 {
    // from 2: if (row < 0) return 0;
    return this.cells[row * 2 + column];
  }

  wrap(column: i32, width: i32): i32 {
    return column % width;
  }
}

const grid = new Grid();
const names = new Map<string, i32>();

export function sample(row: i32, column: i32): f64 {
  return grid.at(row, grid.wrap(column, row)) + grid.at(9, 9);
}

export function following(): f64 {
  // from 3: grid.cells[0] = 1;
  return (grid.next as Grid).at(0, 0);
}

export function named(index: i32): i32 {
  return index > 0 ? names.get('corner') : new StaticArray<i32>(2)[index + 3];
}

export function resize(count: i32): i32 {
  // from 4: names.clear();
  grid.cells = new Float64Array(-1 - count);
  return grid.cells.length;
}

export function copy(count: i32): void {
  if (count > 0) grid.cells.set(new Float64Array(count));
  memory.fill(1 << 30, 0, 8);
}

export function first(count: i32): i32 {
  return new Array<i32>(0).shift() + count;
}
