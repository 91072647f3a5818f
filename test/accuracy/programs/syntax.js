// Each export runs its arguments through another piece of syntax, so that every engine shows where
// it puts a frame for it.

let calls = 0;

function weightOf(parcel) {
  // from 2: calls++;
  return parcel.size.weight;
}

async function fetchLabel(parcel) {
  await null;
  return `${parcel.label.text}: ${weightOf(parcel)}`;
}

export async function awaitChain(parcel) {
  const label = await fetchLabel(parcel);
  return label.length + calls;
}

export async function awaitInLoop(parcels, extra) {
  for (const parcel of [parcels, extra]) {
    // from 3: if (calls < 0) continue;
    await awaitChain(parcel);
  }
}

export const awaitAll = async (first, second) => {
  const [a, b] = await Promise.all([awaitChain(first), fetchLabel(second)]);
  return a + b;
};

export async function awaitMethod(parcel) {
  const depot = new Depot([parcel]);
  try {
    return await depot.dispatch();
  } finally {
    calls++;
  }
}

export async function throwBeforeAwait(parcel) {
  await awaitChain(weightOf(parcel));
}

async function* labelsOf(parcels) {
  for (const parcel of parcels) yield await fetchLabel(parcel);
}

export async function iterateAsync(parcels) {
  for await (const label of labelsOf(parcels)) calls += label.length;
}

export function chainPromises(parcel) {
  return Promise.resolve(parcel)
    .then((found) => found.next.next)
    .then(weightOf);
}

class Store {
  constructor(parcels) {
    this.count = parcels.length;
    this.parcels = parcels;
  }

  get heaviest() {
    return Math.max(...this.parcels.map(weightOf));
  }

  set first(parcel) {
    this.parcels[0] = weightOf(parcel);
  }

  *[Symbol.iterator]() {
    for (const parcel of this.parcels) yield weightOf(parcel);
  }

  toString() {
    return this.parcels.join(weightOf(this));
  }
}

export class Depot extends Store {
  gate = { number: this.parcels.at(0).gate };

  async dispatch() {
    // from 4: this.gate.opened = true;
    return (await fetchLabel(this.parcels[0])).trim();
  }
}

export class Yard extends Store {
  constructor(parcels, owner) {
    super(parcels);
    this.owner = owner.name.trim();
  }
}

export const readGetter = (parcels) => new Store(parcels).heaviest + 1;
export const spreadArray = (parcels) => [0, ...new Store(parcels)];
export const spreadArguments = (parcels) => Math.min(...parcels);
export const convert = (parcels) => `In store: ${new Store(parcels)}`;
export const concatenate = (parcels, unit) => unit + new Store(parcels);
export const takeObject = ({ size: { weight }, label }) => weight + label;
export const takeArray = ([first, [second]]) => first + second;
export const withDefault = (parcel, weight = weightOf(parcel)) => weight * 2;
export const callOptionally = (parcel) => parcel?.size.weigh?.(calls).grams;
export const callByKey = (parcel, key) => parcel[key](calls);
export const callResult = (make) => make(calls)(calls);
export const callAtOnce = (parcel) => ((size) => size.weight + size.depth)(parcel.size);
export const construct = (Kind, parcel) => new Kind(parcel).id + new parcel.Kind().id;
export const tag = (format, parcel) => format`weight ${weightOf(parcel)}`;
export const compare = (parcel, Kind) => 'size' in parcel && parcel instanceof Kind;
export const parse = (text) => JSON.parse(text).parcels.length;
export const repeat = (count) => new Array(-count).fill(decodeURIComponent(`%${count}`));

const carriers = {
  post: (parcel) => weightOf(parcel) * 2,
  courier(parcel) {
    return carriers['by sea'](parcel.box) + 1;
  },
  'by sea': (parcel) => parcel.size.depth * 3,
};

export const callFromTable = (parcel, isUrgent) =>
  carriers[isUrgent ? 'courier' : 'post'](parcel) + 1;
export const callChosen = (parcel, isUrgent) => (isUrgent ? weightOf : carriers.post)(parcel) + 1;

export function callItselfAtOnce(parcel) {
  const depth = (function depthOf(box) {
    return box.inner.length === 0 ? 1 : depthOf(box.inner[0]) + 1;
  })(parcel);
  return depth + calls;
}

export async function awaitFromTable(parcel, isUrgent) {
  calls += await carriers[isUrgent ? 'courier' : 'post'](parcel);
}

// biome-ignore lint/complexity/noCommaOperator: bundlers call an import so
export const callImport = (scales) => (0, scales.weigh)(calls) + 1;
export const useMissingClass = (parcel) => [parcel, new MissingScales(parcel)];
export const copyFields = (parcel, size) => ({ id: parcel.id, weight: size.weight });

export function destructureDeeply(parcel) {
  const {
    size: { weight },
    label: { text },
  } = parcel;
  return weight + text;
}

export const awaitInArrow = async (parcel) => (await fetchLabel(parcel.box.lid)).text.length;
export const awaitInCallback = (parcels) =>
  Promise.all([parcels].map(async (each) => await each.box.open()));
export const awaitInBlock = (parcel) =>
  (async () => {
    calls += parcel.box.count;
    await fetchLabel(parcel);
  })();

function* weightsOf(parcels) {
  yield* new Store(parcels);
}

class Manifest {
  *everyLine(parcels) {
    const count = yield* this.heading(parcels);
    return yield* this.weightLines(parcels, count);
  }

  *heading(parcels) {
    yield parcels.label.text;
  }

  *weightLines(parcels, count) {
    yield weightOf(parcels) + count;
  }
}

export const listManifest = (parcels) => [...new Manifest().everyLine(parcels)];
export const delegate = (parcels) => [...weightsOf(parcels)];

export function writeSetter(parcels, parcel) {
  const store = new Store(parcels);
  store.first = parcel;
  return store;
}

export function destructure(parcel, route) {
  const { label, size: dimensions } = parcel;
  const [start, end] = route;
  const { heaviest } = new Store([start, end]);
  return label + dimensions + heaviest;
}

export function loop(parcels) {
  for (const weight of new Store(parcels)) calls += weight;
  for (const { id } of parcels) calls += id;
}

export function update(parcel, stock) {
  parcel.scans++;
  stock.total += parcel.size.weight;
  --stock.room.free;
  delete stock.reserved.slot;
}

export function write(parcel, key) {
  parcel.route = [];
  parcel.stops[key] = calls;
}

export function readByKey(parcels, key) {
  return parcels[key][0]['post-code'];
}

export function useTooEarly(parcel) {
  if (parcel) return describe();
  const carrier = { name: 'post' };
  function describe() {
    return carrier.name;
  }
  return missingGlobal + describe();
}

class ParcelError extends Error {
  constructor(message) {
    super(message);
    this.name = 'ParcelError';
  }
}

function check(holds, message) {
  if (!holds) throw new ParcelError(message);
}

export function validate(parcel, limit) {
  check(parcel, 'There is no parcel to send');
  if (typeof limit !== 'number') throw new TypeError(`The limit is of type ${typeof limit}`);
  throw Object.assign(new RangeError('The parcel is too heavy'), { limit });
}

export function rethrow(parcel) {
  try {
    return weightOf(parcel);
  } catch (error) {
    throw new Error(`Weighing failed: ${error.message}`);
  }
}

export function throughProxy(parcel) {
  const guarded = new Proxy({}, { get: () => weightOf(parcel), has: () => weightOf(parcel) });
  return parcel ? guarded.anything : 'anything' in guarded;
}
