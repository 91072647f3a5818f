import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { codeCacheOf, runWithCodeCache } from '../main/cli/code-cache';

// Runs the command in its arguments, and keeps the code that V8 has compiled by the end of it.

const commands = resolve('dist/main/commands.cjs');
const script = runWithCodeCache(commands);
process.on('exit', () => writeFileSync(codeCacheOf(commands), script.createCachedData()));
