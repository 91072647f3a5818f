import { Express, Service } from './timetable.ts';

const plan = () => ({ route: { stops: [{}] } });

const fares = {
  single(zone) {
    return zone.prices.single;
  },
  'off-peak': (zone) => {
    return zone.prices.offPeak;
  },
};
fares.season = (zone) => {
  return zone.prices.season;
};

function Gate() {
  this.readers = [];
}
Gate.prototype.admit = function (ticket) {
  this.readers.forEach(function checkReader(reader) {
    reader.scan(ticket);
  });
};

async function reserve(seat) {
  await Promise.resolve();
  return seat.coach.letter;
}

function keep(value) {
  globalThis.result = value;
}

export const scenarios = {
  constructors() {
    keep(new Express({}));
  },
  getter() {
    keep(new Express(plan()).firstPlatform);
  },
  setter() {
    new Express(plan()).delay = -1;
  },
  privateMethod() {
    keep(new Express(plan()).terminus());
  },
  field() {
    keep(new Express(plan()).announce({}));
  },
  generator() {
    keep([...new Express(plan()).platforms()]);
  },
  async staticMethod() {
    keep(await Service.load('IC 5'));
  },
  objectMethod() {
    keep(fares.single({}));
  },
  quotedKey() {
    keep(fares['off-peak']({}));
  },
  assigned() {
    keep(fares.season({}));
  },
  prototypeMethod() {
    const gate = new Gate();
    gate.readers.push({});
    gate.admit({});
  },
  async awaited() {
    keep(await reserve({}));
  },
  async splitChunk() {
    const { refund } = await import('./refunds.js');
    keep(refund({ legs: [{}] }));
  },
};
