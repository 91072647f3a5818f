import { isBuilt } from './is-built';

// Builds only if a source has changed since the last build.

if (!isBuilt('.')) {
  console.log('Building Mapscope…');
  await import('./build');
}
