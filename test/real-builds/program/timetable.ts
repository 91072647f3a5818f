// Fahrplan für Züge 🚆: text outside ASCII moves columns that are counted in bytes.
interface Stop {
  platform: { name: string };
}

export abstract class Service<Kind extends string> {
  stops: Stop[];

  constructor(plan: { route: { stops: Stop[] } }, kind?: Kind) {
    this.stops = plan.route.stops;
    Object.assign(this, { kind, sign: '→ Zürich 🚆' });
  }

  get firstPlatform(): string {
    return this.stops[0].platform.name;
  }

  set delay(minutes: number) {
    if (minutes < 0) throw new RangeError('Trains do not leave early');
  }

  static async load(id: string): Promise<string> {
    const plan = (await Promise.resolve({ id })) as { id: string; route: { name: string } };
    return plan.route.name;
  }
}

export class Express extends Service<'express'> {
  announce = (stop: Stop): string => {
    return `Platform ${stop.platform.name}`;
  };

  constructor(plan: { route: { stops: Stop[] } }) {
    super(plan, 'express');
    this.stops.reverse();
  }

  #lastStop(): string {
    return this.stops[this.stops.length - 1].platform.name;
  }

  terminus(): string {
    const name = this.#lastStop();
    return name.toUpperCase();
  }

  *platforms(): Generator<string> {
    for (const stop of this.stops) {
      yield stop.platform.name;
    }
  }
}
