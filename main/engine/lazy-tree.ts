import type { Program } from '@oxc-project/types';
import { attempt } from '../../app/base/failure';

// The parser gives its tree as JSON, and turning that into objects costs more than the parse itself.
// Most of it is the bodies of functions, of which naming a frame needs one. So each outermost body
// is cut out of the JSON, and parsed when it is first read.
//
// A quote inside a JSON string is escaped, so these patterns cannot match in a source's own text.

/** The type of a function's node, or the field that follows its body. An arrow has neither. */
const FUNCTION_EDGE =
  /"(?:type":"(?:Function(?:Declaration|Expression)|TSDeclareFunction|TSEmptyBodyFunctionExpression)"|expression":false(?!,"async"))/g;
const BODY_KEY = ',"body":';

type JsonObject = Record<string, unknown>;

/** In `outline`, each outermost body is replaced by its index in `bodies`. */
function cutBodies(json: string): { outline: string; bodies: string[] } {
  const bodies: string[] = [];
  let outline = '';
  let copied = 0;
  let depth = 0;
  let functionStart = 0;
  for (const { 0: edge, index } of json.matchAll(FUNCTION_EDGE)) {
    if (depth === 0) functionStart = index;
    depth += edge.startsWith('"type"') ? 1 : -1;
    if (depth > 0) continue;
    const bodyStart = json.indexOf(BODY_KEY, functionStart) + BODY_KEY.length;
    outline += json.slice(copied, bodyStart) + bodies.length;
    copied = index - ','.length;
    bodies.push(json.slice(bodyStart, copied));
  }
  return { outline: outline + json.slice(copied), bodies };
}

function parseBodyOnFirstRead(node: JsonObject, json: string): void {
  Object.defineProperty(node, 'body', {
    get() {
      const value: unknown = JSON.parse(json);
      Object.defineProperty(node, 'body', { value });
      return value;
    },
  });
}

function attachBodies(root: JsonObject, bodies: readonly string[]): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const body = typeof node.body === 'number' ? bodies[node.body] : undefined;
    for (const value of Array.isArray(node) ? node : Object.values(node))
      if (typeof value === 'object' && value !== null) pending.push(value);
    if (body !== undefined) parseBodyOnFirstRead(node, body);
  }
}

/** Reads the parser's JSON. The result equals that of `JSON.parse`. */
export function parseTree(json: string): Program {
  const { outline, bodies } = cutBodies(json);
  const outlined = attempt((): { node: Program } => JSON.parse(outline));
  // A cut is wrong where a parameter has a body of its own, as in `function (done = () => {}) {}`.
  // That leaves brackets unclosed, so it cannot pass unnoticed.
  if (!outlined.ok) return JSON.parse(json).node;
  attachBodies(outlined.value, bodies);
  return outlined.value.node;
}
