import { runInNewContext } from 'node:vm';
import { transformSync } from 'esbuild';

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

/** A release of a small program with four bugs. What comes before its code moves every line and name. */
export function tillRelease(folder: string, before = '') {
  const { code, map } = transformSync(before + SOURCE, {
    minify: true,
    format: 'iife',
    sourcemap: true,
    sourcefile: 'src/till.js',
  });
  const context = {};
  runInNewContext(code, context, { filename: 'https://example.com/till.js' });
  /** What V8 really throws, less the frames of this test. */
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
