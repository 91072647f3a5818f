// Preloaded into a server: on SIGWINCH it collects its garbage, and writes down what it still holds.
const { renameSync, writeFileSync } = require('node:fs');

process.on('SIGWINCH', () => {
  globalThis.gc();
  globalThis.gc();
  writeFileSync(`${process.env.RETAINED_FILE}.part`, JSON.stringify(process.memoryUsage()));
  renameSync(`${process.env.RETAINED_FILE}.part`, process.env.RETAINED_FILE);
});
