// Preloaded into a server. On SIGWINCH it collects garbage, and writes its memory use to
// RETAINED_FILE.
const { renameSync, writeFileSync } = require('node:fs');

process.on('SIGWINCH', () => {
  globalThis.gc();
  globalThis.gc();
  writeFileSync(`${process.env.RETAINED_FILE}.part`, JSON.stringify(process.memoryUsage()));
  renameSync(`${process.env.RETAINED_FILE}.part`, process.env.RETAINED_FILE);
});
