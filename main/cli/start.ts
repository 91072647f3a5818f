#!/usr/bin/env node
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { runWithCodeCache } from './code-cache';

const commands = fileURLToPath(new URL('commands.cjs', import.meta.url));

// Code that runs from the cache cannot use `import()`. Electron, and versions of Node that cannot
// `require` an ES module, need `import()` to load the parser, so they skip the cache.
if (process.features.require_module && !process.versions.electron) runWithCodeCache(commands);
else createRequire(commands)(commands);
