import { runInNewContext } from 'node:vm';

/** Runs some code as `app.js`, then a call into it, and gives the stack of what that throws. */
export function crash(code: string, call: string): string {
  try {
    const context = {};
    runInNewContext(code, context, { filename: 'app.js' });
    runInNewContext(call, context, { displayErrors: false });
  } catch (error) {
    return error.stack;
  }
  throw new Error(`${call} did not crash`);
}
