import { createReadStream, readFileSync, statSync } from 'node:fs';
import type { Build } from '../../app/builds/build';
import { namesakes } from '../../app/builds/choice/candidates';
import { attemptAsync } from '../../app/failure';
import { LIMITS } from '../../app/limits';
import { reportJson } from '../../app/present/contract-json';
import { decodeReport } from '../../app/report/decode-report';
import {
  fetchAndSymbolicate,
  type Options as SymbolicateOptions,
} from '../../app/symbolicate/symbolicate';
import type { Workspace } from '../../app/workspace/workspace';
import { loadParser } from '../engine/oxc-syntax';
import { fileFailure } from '../files/file-errors';
import { readStream } from '../files/read-stream';
import { reportLines } from './format-report';
import { openEngine, openPaths, type PrintOptions } from './open-engine';
import { colours, inert, printJson, printLines, reportFailedInput } from './output';

interface Options extends PrintOptions {
  readonly artifacts?: string[];
  readonly build?: string[];
  readonly correct?: boolean;
  readonly strict?: boolean;
  readonly context: number;
}

const STANDARD_INPUT = '-';

async function readReport(input: string): Promise<string> {
  if (input === STANDARD_INPUT && process.stdin.isTTY) {
    process.stderr.write('Paste a stack trace, then press Ctrl+D.\n');
  }
  try {
    const stats = input === STANDARD_INPUT ? null : statSync(input);
    if (stats?.isFile() && stats.size <= LIMITS.reportBytes)
      return decodeReport(readFileSync(input));
    const stream = stats ? createReadStream(input) : process.stdin;
    return decodeReport(await readStream(stream, 'The report', LIMITS.reportBytes));
  } catch (error) {
    throw fileFailure(error, input);
  }
}

/** A forced build takes the frames of its name, and those that no open build is named for. */
function decisionsOf(
  workspace: Workspace,
  forced: readonly Build[],
  correct: boolean | undefined,
): SymbolicateOptions['decide'] {
  return (file) => {
    const named = forced.length > 0 ? namesakes(workspace, file) : [];
    const only = named.length === 0 && forced.length === 1 ? forced[0] : undefined;
    return { correct, build: (named.find((build) => forced.includes(build)) ?? only)?.id };
  };
}

export async function symbolicateCommand(reports: string[], options: Options): Promise<void> {
  const engine = await openEngine(options, { parseSyntax: await loadParser() });
  const { workspace } = engine;
  await openPaths(engine, 'artifacts', options.artifacts);
  const found = await openPaths(engine, 'artifacts', options.build);
  const forced = found.flatMap(({ id }) => workspace.catalog.byId(id) ?? []);
  const settings = {
    strict: options.strict,
    decide: decisionsOf(workspace, forced, options.correct),
  };

  for (const input of reports.length > 0 ? reports : [STANDARD_INPUT]) {
    const report = await attemptAsync(async () =>
      fetchAndSymbolicate(workspace, await readReport(input), settings),
    );
    if (!report.ok) reportFailedInput(input, report.error, options.json);
    else if (options.json) printJson({ input, ...reportJson(report.value) });
    else {
      const heading = reports.length > 1 ? ['', colours.underline(inert(input))] : [];
      printLines([...heading, ...reportLines(workspace, report.value, options.context)]);
    }
  }
}
