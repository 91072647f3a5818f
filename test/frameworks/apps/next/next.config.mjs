import { resolve } from 'node:path';

export default {
  // Next would take the folder of the outermost lock file, which is Mapscope's own.
  outputFileTracingRoot: resolve('..'),
  productionBrowserSourceMaps: true,
  experimental: { serverSourceMaps: true, cpus: 1 },
  typescript: { ignoreBuildErrors: true },
};
