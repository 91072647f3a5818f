import { mapOf } from './maps';

const DEPTH = 100_000;

/** Valid sources that pass the first estimate of their depth, and overflow the parser's stack. */
export const CRASHING_CODE = {
  strings: `${'["]",'.repeat(DEPTH)}1${']'.repeat(DEPTH)}`,
  escapes: `a${'+"\\";"+a'.repeat(DEPTH)}`,
  comments: `${'[/*];*/'.repeat(DEPTH)}1${']'.repeat(DEPTH)}`,
  templates: `${'[`];`,'.repeat(DEPTH)}1${']'.repeat(DEPTH)}`,
  patterns: `${'[/];/,'.repeat(DEPTH)}1${']'.repeat(DEPTH)}`,
  markup: `${'[<a>];</a>,'.repeat(DEPTH)}1${']'.repeat(DEPTH)}`,
};

function mapAround(name: string, code: string) {
  const text = `function ${name}(){g()\nx=${code}}`;
  return mapOf([[[0, 0, 0, 13]]], { sources: [`${name}.js`], sourcesContent: [text] });
}

/** Three maps, and a trace whose middle frame is in a source that holds `code`. */
export function crashAround(code: string) {
  return {
    files: {
      'first.min.js.map': mapAround('a', '1'),
      'deep.min.js.map': mapAround('b', code),
      'last.min.js.map': mapAround('c', '1'),
    },
    trace: 'Error\n    at first.min.js:1:1\n    at deep.min.js:1:1\n    at last.min.js:1:1',
  };
}
