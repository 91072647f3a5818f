import { type Command, InvalidArgumentError, Option } from 'commander';
import { TOOL_NAMES, TOOLS, type ToolName } from '../../../app/api/tool-list';
import { type Position, parsePosition } from '../../../app/base/position';
import { examples, withJsonOption, withMapOptions } from '../shared-options';
import type { ToolOptions } from './run';

const EXAMPLES: Record<ToolName, string> = {
  flatten: 'dist/app.js --output flat/app.js.map',
  join: 'vendor.js.map@1:1 app.js.map@120:1 --output all.js.map',
  shift: 'app.js.map --prefix banner.txt --in-place',
  'embed-sources': 'app.js.map --sources src --in-place',
  'strip-sources': 'app.js.map --output public/app.js.map',
  'extract-sources': 'app.js.map --output sources',
  'add-debug-id': 'dist/*.js --in-place',
};

type ToolInput = { path: string; offset?: Position };

/** Parses an argument of `join`, such as `app.js.map@120:1`. */
function collectJoinInput(text: string, earlier: ToolInput[] = []): ToolInput[] {
  const at = text.lastIndexOf('@');
  const offset = at > 0 ? parsePosition(text.slice(at + 1)) : null;
  if (!offset)
    throw new InvalidArgumentError(
      'Write FILE@LINE:COLUMN, counted from 1, as in app.js.map@120:1.',
    );
  return [...earlier, { path: text.slice(0, at), offset }];
}

function parseCount(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 0.');
}

function addArguments(command: Command, tool: ToolName): void {
  const collect = (path: string, earlier: ToolInput[] = []): ToolInput[] => [...earlier, { path }];
  if (tool === 'join')
    command.argument(
      '<file@line:column...>',
      'bundles or maps, each with its start position in the joined file',
      collectJoinInput,
    );
  else command.argument('<file...>', 'bundles or maps', collect);
  if (tool !== 'shift') return;
  command
    .option('--lines <count>', 'how many lines were added before the code', parseCount)
    .option('--columns <count>', 'how many columns were added before the first line', parseCount)
    .addOption(
      new Option(
        '--prefix <file>',
        'a file with the text that was added before the code',
      ).conflicts(['lines', 'columns']),
    );
}

function addOptions(command: Command, tool: ToolName): void {
  const { writes, worksInPlace } = TOOLS[tool];
  command.option(`-o, --output <${writes}>`, 'where to write');
  if (worksInPlace)
    command.addOption(new Option('--in-place', 'replace the input').conflicts('output'));
  command.option(
    '--force',
    "overwrite existing files other than inputs; with --in-place, allow a map outside its bundle's folder",
  );
  withJsonOption(withMapOptions(command));
}

function usageError(tool: ToolName, inputCount: number, options: ToolOptions): string | null {
  const { writes, worksInPlace } = TOOLS[tool];
  if (!options.output && !options.inPlace)
    return `say where to write, with --output${worksInPlace ? ' or --in-place' : ''}`;
  if (options.output && inputCount > 1 && writes === 'file' && tool !== 'join')
    return '--output works with one input only; use --in-place for several';
  if (tool === 'shift' && (options.lines ?? options.columns ?? options.prefix) === undefined)
    return 'say how far to shift, with --lines, --columns or --prefix';
  return null;
}

/** Adds the commands that write maps. */
export function addToolCommands(program: Command): void {
  for (const tool of TOOL_NAMES) {
    const command = program.command(tool).description(TOOLS[tool].purpose).helpGroup('Map tools:');
    addArguments(command, tool);
    addOptions(command, tool);
    command
      .addHelpText('after', examples(`${tool} ${EXAMPLES[tool]}`))
      .action(async (inputs: ToolInput[], options: ToolOptions) => {
        const problem = usageError(tool, inputs.length, options);
        if (problem) command.error(`error: ${problem}`);
        (await import('./run')).toolCommand(tool, inputs, options);
      });
  }
}
