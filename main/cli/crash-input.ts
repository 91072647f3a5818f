import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import type { ExportFormat } from '../../app/api/export';
import type { LookUpBug } from '../../app/api/known-bugs';
import type { FrameFilter } from '../../app/api/present/trim-frames';
import type { Build } from '../../app/artifacts/builds/build';
import type { Workspace } from '../../app/artifacts/workspace/workspace';
import { NO_SNIPPETS, type Snippets, snippetsFrom } from '../../app/crashes/export/export-content';
import { forcedBuildFor } from '../../app/symbolicate/choice/forced-builds';
import type { SymbolicateOptions } from '../../app/symbolicate/symbolicate';
import { type KnownBugsOptions, openKnownBugs } from './known-bugs';
import { openEngine, openPaths, type PrintOptions } from './open-engine';
import { loadWatchedParser } from './watched-parser';

/** The options shared by `symbolicate` and `triage`. */
export interface CrashOptions extends PrintOptions, FrameFilter, KnownBugsOptions {
  readonly artifacts?: string[];
  readonly build?: string[];
  readonly correct?: boolean;
  readonly strict?: boolean;
  readonly context: number;
  readonly format?: ExportFormat;
  readonly snippets?: boolean;
  readonly changes?: boolean;
  readonly changesSince?: string;
}

export interface CrashContext {
  readonly workspace: Workspace;
  readonly symbolicateOptions: SymbolicateOptions;
  readonly snippets: Snippets;
  readonly lookUpBug: LookUpBug;
}

export const STANDARD_INPUT = '-';

/** The export format that was asked for, or undefined for the default terminal output. */
export function formatOf({ format, json }: CrashOptions): ExportFormat | undefined {
  return json ? 'json' : format;
}

export function inputsOf(paths: readonly string[]): readonly string[] {
  return paths.length > 0 ? paths : [STANDARD_INPUT];
}

export function openInput(input: string): Readable {
  if (input !== STANDARD_INPUT) return createReadStream(input);
  if (process.stdin.isTTY) process.stderr.write('Paste a stack trace, then press Ctrl+D.\n');
  return process.stdin;
}

/** Applies `--build` and `--correct` to the choice of build for each generated file. */
function buildOverrides(
  workspace: Workspace,
  forced: readonly Build[],
  correct: boolean | undefined,
): SymbolicateOptions['decide'] {
  return (file, files) => ({ correct, build: forcedBuildFor(workspace, forced, file, files)?.id });
}

/** Starts the engine, and opens the paths given to `--artifacts`, `--build` and `--known-bugs`. */
export async function openBuilds(options: CrashOptions): Promise<CrashContext> {
  const lookUpBug = openKnownBugs(options);
  const engine = await openEngine(options, { parseSyntax: await loadWatchedParser() });
  const { workspace } = engine;
  await openPaths(engine, 'artifacts', options.artifacts);
  const found = await openPaths(engine, 'artifacts', options.build);
  const forced = found.flatMap(({ id }) => workspace.catalog.byId(id) ?? []);
  return {
    workspace,
    symbolicateOptions: {
      strict: options.strict,
      decide: buildOverrides(workspace, forced, options.correct),
    },
    snippets: options.snippets ? snippetsFrom(workspace, options.context) : NO_SNIPPETS,
    lookUpBug,
  };
}
