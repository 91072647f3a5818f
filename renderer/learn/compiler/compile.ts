import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { typescript } from 'monaco-editor/languages/features/typescript/lib/typescriptServices';
import { minify_sync } from 'terser';
import {
  type Compilation,
  type CompileError,
  type CompileRequest,
  failedWith,
  type Output,
} from './compilation';

/** The compiler is passed as an argument, because the window loads it as a separate file. */
export type TypeScript = typeof typescript;

function transpile(ts: TypeScript, { name, source, target }: CompileRequest): Compilation {
  const result = ts.transpileModule(source, {
    fileName: `${name}.ts`,
    reportDiagnostics: true,
    compilerOptions: {
      target,
      module: 'ESNext',
      newLine: 'lf',
      downlevelIteration: true,
      sourceMap: true,
      inlineSources: true,
    },
  });
  const errors = (result.diagnostics ?? []).map(({ file, start, messageText }): CompileError => {
    const place = file?.getLineAndCharacterOfPosition(start ?? 0);
    return {
      text: ts.flattenDiagnosticMessageText(messageText, ' '),
      position: place ? { line: place.line, column: place.character } : null,
    };
  });
  if (errors.length > 0) return { ok: false, errors };
  return { ok: true, output: { code: result.outputText, map: result.sourceMapText ?? '' } };
}

/** Minifies code. With `inputMap`, the resulting map points to that map's sources. */
export function minify(from: string, to: string, code: string, inputMap?: string): Output {
  const result = minify_sync(
    { [from]: code },
    {
      // Top-level code that nothing uses is kept, so that whatever is typed shows in the result.
      compress: { toplevel: false },
      mangle: { toplevel: true },
      sourceMap: { content: inputMap, filename: to, url: `${to}.map`, includeSources: true },
    },
  );
  return { code: result.code ?? '', map: String(result.map) };
}

/**
 * terser rejects some code that TypeScript accepts. This maps the error's position back to the
 * source.
 */
function minifierError(error: unknown, inputMap: string): CompileError {
  const { message, line, col } = error as { message: string; line?: number; col?: number };
  const place = line
    ? originalPositionFor(new TraceMap(inputMap), { line, column: col ?? 0 })
    : null;
  return {
    text: `The minifier stopped: ${message}.`,
    position: place?.line ? { line: place.line - 1, column: place.column } : null,
  };
}

/**
 * terser drops a source from the map if none of its code remains. The editor needs it, so add it
 * back.
 */
function withSource({ code, map }: Output, { name, source }: CompileRequest): Output {
  const fields = { ...JSON.parse(map), sources: [`${name}.ts`], sourcesContent: [source] };
  return { code, map: JSON.stringify(fields) };
}

function transpileAndMinify(ts: TypeScript, request: CompileRequest): Compilation {
  const transpiled = transpile(ts, request);
  if (!transpiled.ok || !request.minifies) return transpiled;
  const { code, map } = transpiled.output;
  const file = `${request.name}.js`;
  try {
    return { ok: true, output: withSource(minify(file, file, code, map), request) };
  } catch (error) {
    return { ok: false, errors: [minifierError(error, map)] };
  }
}

/** Makes NAME.js and its map from NAME.ts. Types are removed, not checked, and nothing is run. */
export function compile(ts: TypeScript, request: CompileRequest): Compilation {
  try {
    return transpileAndMinify(ts, request);
  } catch (error) {
    return failedWith(`The compiler stopped: ${(error as Error).message}.`);
  }
}
