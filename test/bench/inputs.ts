import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { formatPosition } from '../../app/base/position';
import { TextFile } from '../../app/base/text/text-file';

export const FOLDER = resolve('.cache/bench');
const FRAMES = 10;

export interface Input {
  title: string;
  bundle: string;
  map: string;
  trace: string;
}

/**
 * A V8 frame for the first call after an offset: a method call if `kind` is odd, or else a call of
 * a minified function.
 */
export function frameAt(file: TextFile, offset: number, kind: number) {
  const call = kind % 2 ? /(?<=[\w)]\.)[a-z]\w{3,}\(/g : /(?<=\breturn )[a-z]\w{1,2}\(/gi;
  call.lastIndex = offset;
  return `    at https://example.com/app.js:${formatPosition(file.positionOf(call.exec(file.text).index))}`;
}

/** Ten calls, spread evenly over the bundle. */
export function traceOf(code: string) {
  const file = new TextFile(code);
  const frames = Array.from({ length: FRAMES }, (_, index) =>
    frameAt(file, Math.floor((code.length * (index + 0.5)) / FRAMES), index),
  );
  return ['Error: benchmark', ...frames].join('\n');
}

/**
 * Monaco, minified by esbuild. Each copy is imported through its own link, so esbuild cannot merge
 * them.
 */
export async function monacoInput(
  title: string,
  copies: number,
  lineLimit?: number,
): Promise<Input> {
  const folder = `${FOLDER}/${copies}-${lineLimit ?? 'one-line'}`;
  const input = {
    title,
    bundle: `${folder}/app.js`,
    map: `${folder}/app.js.map`,
    trace: `${folder}/trace.txt`,
  };
  if (existsSync(input.trace)) return input;

  mkdirSync(folder, { recursive: true });
  const entries = Array.from({ length: copies }, (_, copy) => {
    const link = `${FOLDER}/monaco-${copy}`;
    if (!existsSync(link)) symlinkSync(resolve('node_modules/monaco-editor'), link, 'junction');
    return `export * as copy${copy} from './monaco-${copy}/esm/vs/editor/editor.main.js';`;
  });
  await build({
    stdin: { contents: entries.join('\n'), resolveDir: FOLDER },
    outfile: input.bundle,
    bundle: true,
    minify: true,
    sourcemap: true,
    format: 'esm',
    preserveSymlinks: true,
    loader: { '.css': 'empty' },
    // Legal comments and template literals would add line breaks.
    legalComments: 'none',
    supported: { 'template-literal': false },
    lineLimit,
    logLevel: 'error',
  });
  writeFileSync(input.trace, traceOf(readFileSync(input.bundle, 'utf8')));
  return input;
}
