export interface Line {
  name: string;
  quantity: number;
  price: { cents: number };
}

/** The second line has lost its price, as in a bad answer from a server. */
export function loadLines(): Line[] {
  return JSON.parse(
    '[{"name":"Tea","quantity":2,"price":{"cents":450}},{"name":"Cup","quantity":1}]',
  );
}

export class Basket {
  lines: Line[];

  constructor(lines: Line[]) {
    this.lines = lines;
  }

  lineTotal(line: Line): number {
    const quantity = Math.max(line.quantity, 0);
    return line.price.cents * quantity;
  }

  total(): number {
    let sum = 0;
    for (const line of this.lines) {
      sum += this.lineTotal(line);
    }
    return sum;
  }

  async reserve(): Promise<void> {
    await Promise.resolve();
    if (this.lines.length > 1) {
      throw new RangeError(`Cannot reserve ${this.lines.length} lines at once`);
    }
  }
}
