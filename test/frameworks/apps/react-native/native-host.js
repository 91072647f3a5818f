// Stands in for the phone, since the Hermes command line has no native modules and no screen.

const screen = { width: 400, height: 800, scale: 1, fontScale: 1 };
const constants = {
  Dimensions: { window: screen, screen },
  reactNativeVersion: { major: 0, minor: 86, patch: 3 },
  scriptURL: 'index.android.bundle',
};
const withAnyMethod = (known) =>
  new Proxy(known, { get: (target, name) => target[name] ?? (() => undefined) });

global.RN$Bridgeless = true;
global.RN$registerCallableModule = () => {};
global.__turboModuleProxy = () =>
  withAnyMethod({ getConstants: () => constants, queueMicrotask: (task) => setTimeout(task) });
global.__nativeComponentRegistry__hasComponent = () => true;
global.nativeFabricUIManager = withAnyMethod({ createNode: () => ({}) });
global.RN$handleException = (error) => {
  print(`crash: ${JSON.stringify(error.stack)}`);
  return true;
};
