import { runInNewContext } from 'node:vm';
import { transformSync } from 'esbuild';

// A fixture for grouping crashes: a program with four bugs, which can be built as several releases.

const SOURCE = `class TillError extends Error {}
function positive(amount) {
  if (amount <= 0) throw new TillError('Not positive: ' + amount);
  return amount;
}
function price(item) {
  const cents = item.price.cents;
  return cents * item.tax.rate;
}
function sell(item) {
  return [price(item), positive(item.count)];
}
function refund(amount) {
  return [positive(amount)];
}
globalThis.bugs = {
  noPrice: () => [sell({})],
  noTax: () => [sell({ price: {} })],
  badCount: () => [sell({ price: {}, tax: {}, count: 0 })],
  badRefund: () => [refund(-1)],
};`;

type Bug = 'noPrice' | 'noTax' | 'badCount' | 'badRefund';

/** Builds a release. Code given as `before` moves every line, and changes the minified names. */
export function buildFourBugRelease(folder: string, before = '') {
  const { code, map } = transformSync(before + SOURCE, {
    minify: true,
    format: 'iife',
    sourcemap: true,
    sourcefile: 'src/till.js',
  });
  const context = {};
  runInNewContext(code, context, { filename: 'https://example.com/till.js' });
  /** Triggers a bug, and returns V8's trace without the test's own frames. */
  const crash = (bug: Bug): string => {
    try {
      context.bugs[bug]();
    } catch ({ stack }) {
      return stack
        .split('\n')
        .filter((line, index) => index === 0 || line.includes('example.com'))
        .join('\n');
    }
    throw new Error(`${bug} did not crash.`);
  };
  return { files: { [`${folder}/till.js`]: code, [`${folder}/till.js.map`]: map }, crash };
}

export const LATER_CODE =
  'function audit(log) {\n  return log.map((entry) => entry.id);\n}\nglobalThis.audit = audit;\n';

/** As Firefox and Safari print `error.stack`: with no message. */
export function withAtSigns(trace: string) {
  return trace
    .split('\n')
    .slice(1)
    .map((line) => line.replace(/^ {4}at (?:(?:Object\.)?(.+) \((.*)\)|(.*))$/, '$1@$2$3'))
    .join('\n');
}
