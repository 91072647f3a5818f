import { basename } from 'pathe';
import { anyOf } from '../../base/text/pattern';

/** What a script that only passes on other scripts' exports is made of. */
const LEADING_BOILERPLATE = anyOf(
  [
    /[\s;]+|#!.*|\/\/.*|\/\*[\s\S]*?\*\/|["']use \w+["']/,
    // `import "./a.js"`, `export { a } from "./a.js"` and `export { a }`
    /(?:import|export)(?:(?:[\w$\s,*]|\{[^{}]*\})*?from)?\s*["'][^"'\n]*["']|export\s*\{[^{}]*\}/,
    // `const a = require("./a.js")`, `module.exports = require("./a.js")` and `exports.b = a.b`
    /(?:(?:(?:const|let|var) [\w$]+|module\.exports)\s*=\s*)?require\(["'][^"'\n]*["']\)/,
    /exports\.[\w$]+\s*=\s*[\w$.]+(?=;)/,
    /Object\.defineProperty\(exports,\s*(?:Symbol\.toStringTag|["']__esModule["']),[^()]*\)/,
  ],
  'gy',
);
/** `(self.webpackChunk=…).push([[78],{5659:()=>{}},…`: a webpack chunk whose modules are all empty. */
const EMPTY_WEBPACK_CHUNK =
  /^\(\w+\.webpackChunk[^()]*\)\.push\(\[\[[^\]]*\],\{(?:\w+:?(?:\(\)=>|function\(\)|\(\))\{\},?)*\}[,\]]/;
/** Next.js writes data as scripts, such as `_buildManifest.js`, that set a global of this kind. */
const NEXT_MANIFEST_NAME = /(?:[mM]anifest|^required-server-files)\.js$/;
const NEXT_MANIFEST_GLOBAL = /\b(?:self|globalThis)\.__[A-Z_]+\s*(?:\?\?)?=/;

/** False for a script that has nothing to map. Bundlers write many of these with no map. */
export function hasCodeOfItsOwn(path: string, text: string): boolean {
  if (NEXT_MANIFEST_NAME.test(basename(path)) && NEXT_MANIFEST_GLOBAL.test(text)) return false;
  const code = text.replace(LEADING_BOILERPLATE, '');
  return code !== '' && !EMPTY_WEBPACK_CHUNK.test(code);
}
