import { createReadStream } from 'node:fs';
import type { Frame, Report } from '../../app/api/report';
import { attemptAsync } from '../../app/failure';
import { LIMITS } from '../../app/limits';
import { reportJson } from '../../app/present/contract-json';
import {
  firstOwnFrame,
  formatOriginal,
  formatRawPlace,
  NO_TRACE_FOUND,
} from '../../app/present/frame-text';
import { decodeReport } from '../../app/report/decode-report';
import { symbolicate } from '../../app/symbolicate';
import type { Workspace } from '../../app/workspace/workspace';

import { loadParser } from '../engine/oxc-syntax';
import { fileFailure } from '../files/file-errors';
import { readStream } from '../files/read-stream';
import { INDENT, reasonLines, sourceLines, withVerdict } from './format-answer';
import { openEngine, openPaths, type PrintOptions } from './open-engine';
import { colours, inert, printJson, printLines, reportFailedInput } from './output';

interface Options extends PrintOptions {
  readonly artifacts?: string[];
  readonly context: number;
}

const STANDARD_INPUT = '-';

async function readReport(input: string): Promise<string> {
  if (input === STANDARD_INPUT && process.stdin.isTTY) {
    process.stderr.write('Paste a stack trace, then press Ctrl+D.\n');
  }
  try {
    const stream = input === STANDARD_INPUT ? process.stdin : createReadStream(input);
    return decodeReport(await readStream(stream, 'The report', LIMITS.reportBytes));
  } catch (error) {
    throw fileFailure(error, input);
  }
}

function frameLines(frame: Frame): string[] {
  const { raw, original, label, match } = frame;
  if (raw.line === null && raw.wasmOffset === undefined) {
    return [colours.gray(`  – ${inert(label)}  native`)];
  }
  const place = original
    ? colours.cyan(inert(formatOriginal(original)))
    : inert(formatRawPlace(raw));
  const was = colours.gray(
    inert(
      `${frame.isInlined ? 'inlined in' : 'was'} ${raw.function ?? '(anonymous)'} at ${formatRawPlace(raw)}`,
    ),
  );
  return [
    withVerdict(match, `${colours.bold(inert(label))}  ${place}`),
    ...(original ? [INDENT + was] : []),
    ...reasonLines(frame),
  ];
}

function reportLines(workspace: Workspace, report: Report, context: number): string[] {
  if (report.traces.length === 0) return [NO_TRACE_FOUND];
  return report.traces.flatMap((trace, index) => {
    const crashSite = firstOwnFrame({ traces: [trace] });
    const frames = trace.frames.flatMap((frame) => {
      const isShown = frame === crashSite || !frame.isLibrary;
      const around = frame === crashSite ? context : 0;
      const source =
        frame.generated && isShown
          ? sourceLines(workspace, frame.generated.build, frame, around)
          : [];
      return [...frameLines(frame), ...source];
    });
    const message = trace.message ? [colours.bold(colours.red(inert(trace.message)))] : [];
    return [...(index > 0 ? [''] : []), ...message, ...frames];
  });
}

export async function symbolicateCommand(reports: string[], options: Options): Promise<void> {
  const engine = await openEngine(options, { parseSyntax: await loadParser() });
  await openPaths(engine, 'artifacts', options.artifacts);

  for (const input of reports.length > 0 ? reports : [STANDARD_INPUT]) {
    const report = await attemptAsync(async () =>
      symbolicate(engine.workspace, await readReport(input)),
    );
    if (!report.ok) reportFailedInput(input, report.error, options.json);
    else if (options.json) printJson({ input, ...reportJson(report.value) });
    else {
      const heading = reports.length > 1 ? ['', colours.underline(inert(input))] : [];
      printLines([...heading, ...reportLines(engine.workspace, report.value, options.context)]);
    }
  }
}
