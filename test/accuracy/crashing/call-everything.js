// Runs inside each engine, so it keeps to what the oldest of them can parse.
// It calls a library's functions with bad arguments, and collects what they throw.

function badValues() {
  return [undefined, null, Symbol('s'), {}, [null], 'x', 7, () => null, Object.create(null)];
}

function isFunction(object, name) {
  try {
    return typeof object[name] === 'function';
  } catch (_) {
    return false;
  }
}

function functionNames(object) {
  const names = {};
  for (let owner = object; owner; owner = Object.getPrototypeOf(owner)) {
    if (owner === Object.prototype || owner === Function.prototype) break;
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (name !== 'constructor' && isFunction(object, name)) names[name] = true;
    }
  }
  return Object.keys(names).sort();
}

/** The frames from this function on are not the library's, and are cut off later. */
function callLibrary(owner, name, args, record) {
  try {
    const isClass = /^[A-Z]/.test(name) && owner[name].prototype;
    const result = isClass ? new owner[name](args[0], args[1]) : owner[name](args[0], args[1]);
    if (result instanceof Promise) result.then(null, record);
    return result;
  } catch (error) {
    record(error);
  }
}

/** Calls one export, and then the methods of the first things that it gives. */
function callExport(library, name, crashes) {
  const recorder = (call) => (error) => {
    if (!error || typeof error.stack !== 'string' || crashes[error.stack]) return;
    crashes[error.stack] = { call, head: `${error.name}: ${error.message}`, stack: error.stack };
  };
  const owners = /^[A-Z]/.test(name) ? [library[name]] : [];
  const count = badValues().length;
  for (let pair = 0; pair < count * count; pair++) {
    const args = [badValues()[Math.floor(pair / count)], badValues()[pair % count]];
    const result = callLibrary(library, name, args, recorder(`${name} ${pair}`));
    const isNew = Object(result) === result && args.indexOf(result) === -1;
    if (isNew && pair % (count + 1) === 0 && owners.length < 3)
      owners.push(typeof result === 'function' ? { result } : result);
  }
  owners.forEach((owner, index) => {
    if (owner instanceof Promise || Array.isArray(owner)) return;
    for (const method of functionNames(owner)) {
      badValues().forEach((value, at) => {
        callLibrary(owner, method, [value, value], recorder(`${name} ${index} ${method} ${at}`));
      });
    }
  });
}

function callEverything(library, names, done) {
  const crashes = {};
  for (const name of names) callExport(library, name, crashes);
  let rejections = Promise.resolve();
  for (let turn = 0; turn < 50; turn++) rejections = rejections.then(() => {});
  rejections.then(() => done(JSON.stringify(Object.values(crashes))));
}

Object.assign(globalThis, { functionNames, callExport, callEverything });

// Libraries expect these of their host. No timer may keep an engine running, and none may fetch.
globalThis.self = globalThis;
globalThis.console = { log() {}, warn() {}, error() {}, info() {} };
for (const name of ['setTimeout', 'setInterval', 'clearTimeout', 'clearInterval'])
  globalThis[name] = () => {};
globalThis.queueMicrotask = (run) => Promise.resolve().then(run);
globalThis.fetch = globalThis.XMLHttpRequest = undefined;
