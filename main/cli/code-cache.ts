import { readFileSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';

// Compiling its code takes a command longer than answering a small trace. So the build keeps what
// V8 compiled. Any other version of V8 rejects that, and compiles as usual.

export function codeCacheOf(path: string): string {
  return `${path}.cache`;
}

function readCodeCache(path: string): Buffer | undefined {
  try {
    return readFileSync(codeCacheOf(path));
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
  // The chunks that it loads later require it back.
  require.cache[path] = module;
  script.runInThisContext()(module.exports, require, module, path, dirname(path));
  return script;
}
