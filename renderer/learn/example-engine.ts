import type { CallEngine } from '../../app/api/engine-api';
import { inMemoryPath } from '../../app/api/in-memory-path';
import { unwrap } from '../../app/base/failure';
import type { ExampleFiles } from './lessons/examples';
import type { LessonEngine } from './lessons/lesson';

/** One build of some files that the engine holds in memory. */
export interface LoadedExample extends LessonEngine {
  readonly build: string;
}

/** Replaces the files of an in-memory folder in the engine. Throws a `Failure`. */
export async function loadExample(
  call: CallEngine,
  folder: string,
  texts: ExampleFiles,
  path: string,
): Promise<LoadedExample> {
  const files = Object.entries(texts).map(([name, text]) => ({ name, text }));
  unwrap(await call('putInMemory', { folder, files }));
  const idOf = (file: string): string => `${inMemoryPath(folder)}/${file}`;
  const build = idOf(path);
  return {
    build,
    lookUp: async (position) => unwrap(await call('linkFromGenerated', { build, position })),
    async symbolicate(text, chosen) {
      const [trace] = unwrap(await call('symbolicateInMemory', { folder, text })).traces;
      if (!trace || !chosen) return trace ?? null;
      const decisions = trace.builds.map(({ key }) => ({ key, build: idOf(chosen) }));
      return (
        unwrap(await call('symbolicateInMemory', { folder, text, decisions })).traces[0] ?? null
      );
    },
  };
}
