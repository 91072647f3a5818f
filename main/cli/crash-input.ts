import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import type { ExportFormat } from '../../app/api/export';
import type { FrameFilter } from '../../app/api/present/trim-frames';
import type { Build } from '../../app/artifacts/builds/build';
import type { Workspace } from '../../app/artifacts/workspace/workspace';
import { NO_SNIPPETS, type Snippets, snippetsFrom } from '../../app/crashes/export/export-content';
import { forcedBuildFor } from '../../app/symbolicate/choice/forced-builds';
import type { SymbolicateOptions } from '../../app/symbolicate/symbolicate';
import { loadParser } from '../engine/oxc-syntax';
import { openEngine, openPaths, type PrintOptions } from './open-engine';

/** What the commands that read crashes have in common. */
export interface CrashOptions extends PrintOptions, FrameFilter {
  readonly artifacts?: string[];
  readonly build?: string[];
  readonly correct?: boolean;
  readonly strict?: boolean;
  readonly context: number;
  readonly format?: ExportFormat;
  readonly snippets?: boolean;
}

export interface CrashSetting {
  readonly workspace: Workspace;
  readonly answering: SymbolicateOptions;
  readonly snippets: Snippets;
}

export const STANDARD_INPUT = '-';

/** Undefined for the text that is meant for a terminal. */
export function formatOf({ format, json }: CrashOptions): ExportFormat | undefined {
  return json ? 'json' : format;
}

export function inputsOf(named: readonly string[]): readonly string[] {
  return named.length > 0 ? named : [STANDARD_INPUT];
}

export function openInput(input: string): Readable {
  if (input !== STANDARD_INPUT) return createReadStream(input);
  if (process.stdin.isTTY) process.stderr.write('Paste a stack trace, then press Ctrl+D.\n');
  return process.stdin;
}

function decisionsOf(
  workspace: Workspace,
  forced: readonly Build[],
  correct: boolean | undefined,
): SymbolicateOptions['decide'] {
  return (file, files) => ({ correct, build: forcedBuildFor(workspace, forced, file, files)?.id });
}

export async function openBuilds(options: CrashOptions): Promise<CrashSetting> {
  const engine = await openEngine(options, { parseSyntax: await loadParser() });
  const { workspace } = engine;
  await openPaths(engine, 'artifacts', options.artifacts);
  const found = await openPaths(engine, 'artifacts', options.build);
  const forced = found.flatMap(({ id }) => workspace.catalog.byId(id) ?? []);
  return {
    workspace,
    answering: { strict: options.strict, decide: decisionsOf(workspace, forced, options.correct) },
    snippets: options.snippets ? snippetsFrom(workspace, options.context) : NO_SNIPPETS,
  };
}
