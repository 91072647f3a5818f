import { sentryVitePlugin } from '@sentry/vite-plugin';

export default ({ mode }) => ({
  build: {
    sourcemap: 'hidden',
    rolldownOptions: { output: { sourcemapDebugIds: mode === 'two-ids' } },
  },
  plugins: [
    sentryVitePlugin({
      telemetry: false,
      sourcemaps: { disable: 'disable-upload' },
      release: { name: '1.0.0', create: false, finalize: false },
    }),
  ],
});
