import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { codeCachePathOf, runWithCodeCache } from '../main/cli/code-cache';

// Runs the Mapscope command given in the arguments, then saves V8's code cache for it.

const commands = resolve('dist/main/commands.cjs');
const script = runWithCodeCache(commands);
process.on('exit', () => writeFileSync(codeCachePathOf(commands), script.createCachedData()));
