import { isBuilt } from './is-built';

// Spares `npm start` the build when nothing has changed.

if (!isBuilt('.')) {
  console.log('Building Mapscope…');
  await import('./build');
}
