import { readFileSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';

// Compiling the command line's code takes longer than symbolicating a small trace, so the build
// saves V8's code cache. Another version of V8 rejects the cache, and compiles as usual.

export function codeCachePathOf(path: string): string {
  return `${path}.cache`;
}

function readCodeCache(path: string): Buffer | undefined {
  try {
    return readFileSync(codeCachePathOf(path));
  } catch {
    return undefined;
  }
}

/** Runs a CommonJS file as `require` would. Its code cannot use `import()`. */
export function runWithCodeCache(path: string): Script {
  const cachedData = readCodeCache(path);
  const script = new Script(Module.wrap(readFileSync(path, 'utf8')), {
    filename: path,
    ...(cachedData && { cachedData }),
  });
  const require = createRequire(path);
  const module = Object.assign(new Module(path), { filename: path, loaded: true });
  // The chunks that this file loads lazily `require` it in turn, and must get this same instance.
  require.cache[path] = module;
  script.runInThisContext()(module.exports, require, module, path, dirname(path));
  return script;
}
