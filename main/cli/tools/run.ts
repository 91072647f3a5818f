import { readFileSync } from 'node:fs';
import type { ToolName } from '../../../app/api/tool-list';
import { TOOLS } from '../../../app/api/tool-list';
import type { ToolResult } from '../../../app/api/tools';
import { attempt, type Reason } from '../../../app/base/failure';
import type { Position } from '../../../app/base/position';
import { decodeText } from '../../../app/base/text/encoding';
import { plural } from '../../../app/base/wording/quantities';
import { sanitize } from '../../../app/base/wording/sanitize';
import { offsetAfter } from '../../../app/tools/reshape';
import { withFileErrors } from '../../files/file-errors';
import { type Job, runJob } from '../../tools/run-job';
import type { PrintOptions } from '../open-engine';
import { colours, printJson, printLines, reportFailedInput } from '../output';

export interface ToolOptions extends PrintOptions {
  readonly output?: string;
  readonly inPlace?: boolean;
  readonly force?: boolean;
  readonly lines?: number;
  readonly columns?: number;
  readonly prefix?: string;
}

const MAX_LISTED_FILES = 10;

function shiftOffsetOf({ lines = 0, columns = 0, prefix }: ToolOptions): Position {
  if (prefix === undefined) return { line: lines, column: columns };
  return offsetAfter(decodeText(withFileErrors(prefix, () => readFileSync(prefix))));
}

function resultLines({ summary, written, lost }: ToolResult): string[] {
  const more = written.length - MAX_LISTED_FILES;
  return [
    sanitize(summary),
    ...written
      .slice(0, MAX_LISTED_FILES)
      .map((path) => `  ${colours.green('wrote')}  ${sanitize(path)}`),
    ...(more > 0 ? [`         and ${plural(more, 'more file')}`] : []),
    ...(lost.length > 0 ? [colours.yellow('Not carried over:')] : []),
    ...lost.map(({ code, text }) => `  ${sanitize(text)}  ${colours.gray(code)}`),
  ];
}

/** Adds to an error's text the flag that would allow the write. */
function withFlagHint(tool: ToolName, { code, text }: Reason): Reason {
  if (code === 'output-exists' || code === 'output-elsewhere')
    return { code, text: `${text} Or add --force.` };
  const suggestInPlace = code === 'output-is-input' && TOOLS[tool].worksInPlace;
  return { code, text: suggestInPlace ? `${text} Or use --in-place.` : text };
}

export function toolCommand(tool: ToolName, inputs: Job['inputs'], options: ToolOptions): void {
  const alreadyWritten: string[] = [];
  const extraInputs = [
    ...inputs.map(({ path }) => path),
    ...(options.prefix ? [options.prefix] : []),
  ];
  // `join` takes all inputs in one job. Every other tool runs once for each input.
  const groups = tool === 'join' ? [inputs] : inputs.map((input) => [input]);
  for (const group of groups) {
    const input = group[0]?.path ?? '';
    const result = attempt(() =>
      runJob({
        tool,
        inputs: group.map(({ path, offset }) => ({
          path,
          offset: offset ?? shiftOffsetOf(options),
        })),
        output: options.output ?? null,
        replaces: options.force ?? false,
        allowsOutsideFolder: options.force,
        sourceFolders: options.sources,
        rangeEncoding: options.rangeEncoding,
        extraInputs,
        alreadyWritten,
      }),
    );
    if (!result.ok) {
      reportFailedInput(input, withFlagHint(tool, result.error), options.json);
      continue;
    }
    for (const path of result.value.written) alreadyWritten.push(path);
    if (options.json) printJson({ input, ...result.value });
    else printLines(resultLines(result.value));
  }
}
