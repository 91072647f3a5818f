import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// Lets `npm start` and `npm test` work in a fresh clone. Plain JavaScript, as nothing is installed yet.

if (!existsSync('node_modules/.package-lock.json')) {
  console.log('Installing dependencies…');
  const { status } = spawnSync('npm ci --include=dev', { stdio: 'inherit', shell: true });
  process.exitCode = status ?? 1;
}
