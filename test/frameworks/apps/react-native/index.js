import { AppRegistry, DeviceEventEmitter } from 'react-native';
import { Cart } from './src/cart';

AppRegistry.registerComponent('shop', () => Cart);

// A phone would start the app, and then send it these events.
AppRegistry.runApplication('shop', { rootTag: 1, initialProps: { onReady }, fabric: true });

function onReady() {
  for (const name of ['handler', 'library', 'render', 'async']) setTimeout(() => send(name));
}

function send(name) {
  try {
    DeviceEventEmitter.emit(name);
  } catch (error) {
    global.ErrorUtils.reportError(error);
  }
}
