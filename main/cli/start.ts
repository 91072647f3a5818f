#!/usr/bin/env node
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { runWithCodeCache } from './code-cache';

const commands = fileURLToPath(new URL('commands.cjs', import.meta.url));

// Elsewhere, the parser can be loaded only with `import()`.
if (process.features.require_module && !process.versions.electron) runWithCodeCache(commands);
else createRequire(commands)(commands);
