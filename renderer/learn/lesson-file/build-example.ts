import type { Compilation, CompileRequest } from '../compiler/compilation';
import { ExampleFile } from '../lessons/examples';
import type { ParsedLesson } from './parse-lesson';

export type Compile = (request: CompileRequest) => Compilation | Promise<Compilation>;

const EXTENSION = /\.(?:[cm]?[jt]s|css)$/;

function exampleOf(path: string, code: string, map: string | undefined): ExampleFile {
  // Each version of a lesson gets its own folder, so that an editor never keeps an older text.
  const folder = `lesson-${Math.random().toString(36).slice(2)}`;
  return new ExampleFile(folder, path, { [path]: code, ...(map && { [`${path}.map`]: map }) });
}

/** A lesson's bundle and map, as given or as compiled from its source. Nothing is run. */
export async function buildExample(
  { written: { example }, failure }: ParsedLesson,
  compile: Compile,
): Promise<ExampleFile> {
  const { name, source, target = 'ESNext', minify, bundle, map } = example;
  const notAllowed = source ? (['bundle', 'map'] as const) : (['target', 'minify'] as const);
  const extra = notAllowed.find((field) => example[field] !== undefined);
  if (extra)
    throw failure(['example', extra], source ? 'cannot go with "source".' : 'needs "source".');
  if (bundle && !map && !bundle.includes('sourceMappingURL=data:'))
    throw failure(['example', 'bundle'], 'has no inline map, so the example needs "map".');
  if (bundle) return exampleOf(EXTENSION.test(name) ? name : `${name}.js`, bundle, map);
  if (!source) throw failure(['example'], 'needs "source", or "bundle" and "map".');

  const stem = name.replace(EXTENSION, '');
  const compiled = await compile({ name: stem, source, target, minifies: minify !== 'false' });
  if (compiled.ok) return exampleOf(`${stem}.js`, compiled.output.code, compiled.output.map);
  const [error] = compiled.errors;
  throw failure(['example', 'source'], `does not compile. ${error?.text}`, error?.position?.line);
}
