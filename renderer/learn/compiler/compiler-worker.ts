import typescriptUrl from 'monaco-editor/languages/features/typescript/lib/typescriptServices?url';
import type { CompileRequest } from './compilation';
import { compile, type TypeScript } from './compile';

// The compiler is one module of 9 MB with no imports. It is copied, since bundling it is slow.
const loading: Promise<{ typescript: TypeScript }> = import(/* @vite-ignore */ typescriptUrl);

self.onmessage = async ({ data }: MessageEvent<CompileRequest>): Promise<void> => {
  const loaded = await loading.catch(() => null);
  // An error event makes the window start a new worker, which tries the file again.
  if (!loaded) return reportError(new Error('The compiler could not be loaded.'));
  self.postMessage(compile(loaded.typescript, data));
};
