const { resolve } = require('node:path');
const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');

const defaults = getDefaultConfig(__dirname);

module.exports = mergeConfig(defaults, {
  watchFolders: [resolve(__dirname, '../node_modules')],
  cacheStores: [],
  maxWorkers: 1,
  resolver: { useWatchman: false },
  serializer: {
    getPolyfills: (options) => [
      resolve(__dirname, 'native-host.js'),
      ...defaults.serializer.getPolyfills(options),
    ],
  },
});
