import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

// Lets `npm start` and `npm test` work in a fresh clone. Plain JavaScript, as nothing is installed yet.

const oldestNode = JSON.parse(readFileSync('package.json', 'utf8')).engines.node.replace('>=', '');

// npm only warns of an old Node, and the build then fails with an error that does not name it.
if (process.versions.node.localeCompare(oldestNode, 'en', { numeric: true }) < 0) {
  console.error(
    `Mapscope needs Node ${oldestNode} or later, and this is ${process.versions.node}.`,
  );
  process.exitCode = 1;
} else if (!existsSync('node_modules/.package-lock.json')) {
  console.log('Installing dependencies and building. This is needed only once…');
  // Without the log level, Node 20 gets a screen of harmless warnings about Electron's engines.
  const command = 'npm ci --include=dev --loglevel=error';
  process.exitCode = spawnSync(command, { stdio: 'inherit', shell: true }).status ?? 1;
}
