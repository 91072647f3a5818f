import { buildSync } from 'esbuild';
import { basename } from 'pathe';
import { folderWith } from './folders';

/** The files of `main.js` and what it imports, bundled in chunks with hashed names, under a folder. */
export function splitBuild(folder: string, sources: Record<string, string>) {
  const inSrc = Object.entries(sources).map(([name, text]) => [`src/${name}`, text]);
  const { outputFiles } = buildSync({
    absWorkingDir: folderWith(Object.fromEntries(inSrc)),
    entryPoints: ['src/main.js'],
    entryNames: '[name]-[hash]',
    outdir: 'dist',
    format: 'esm',
    bundle: true,
    splitting: true,
    minify: true,
    sourcemap: true,
    write: false,
  });
  return Object.fromEntries(
    outputFiles.map(({ path, text }) => [`${folder}/${basename(path)}`, text]),
  );
}
