import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { EXPORT_FORMATS } from '../../app/api/export';
import { toReason } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { type LookupTarget, parseTarget } from '../../app/symbolicate/answer-position';
import { description, version } from '../../package.json';
import { errorCode } from '../files/file-errors';
import { causeOfFailedWrite } from '../files/write-failure';
import { withChangesOptions } from './changes-options';
import { addDiffCommand } from './diff-command';
import { lookupCommand } from './lookup';
import { withNetworkOptions } from './network-options';
import { EXIT_USAGE, reportFailure } from './output';
import { addProfileCommand } from './profile-command';
import { collect, examples, wholeNumber, withJsonOption, withMapOptions } from './shared-options';
import { withBudgetOptions } from './size-budget-options';
import { symbolicateCommand } from './symbolicate';
import { failOnOption } from './symbolicate-fail-on';
import { addToolCommands } from './tools/commands';
import { defineValidate } from './validate-options';

const MAX_DEPTH = 1e6;
const MAX_TOP_GROUPS = 1e9;
const MAX_PORT = 65535;
const DEFAULT_CONTEXT_LINES = 2;

function collectTarget(text: string, earlier: LookupTarget[] = []): LookupTarget[] {
  const target = parseTarget(text);
  if (!target)
    throw new InvalidArgumentError('Write LINE:COLUMN, both counted from 1, as in 1:2048.');
  return [...earlier, target];
}

const program = new Command('mapscope')
  .description(description)
  .version(version)
  .showHelpAfterError('Run with --help for usage.')
  .exitOverride();

function mapCommand(name: string, summary: string): Command {
  return withMapOptions(program.command(name).description(summary));
}

function printingCommand(name: string, summary: string): Command {
  return withJsonOption(mapCommand(name, summary));
}

const CONTEXT_OPTION = [
  '--context <lines>',
  'lines of source to show around each position',
  wholeNumber(0, LIMITS.contextLines),
  DEFAULT_CONTEXT_LINES,
] as const;

const KNOWN_BUGS_OPTION = [
  '--known-bugs <file>',
  "your team's file of known bugs, with their states, tickets and notes",
] as const;

function crashCommand(name: string, summary: string): Command {
  const command = printingCommand(name, summary)
    .option('-a, --artifacts <path>', 'a folder, bundle, map or zip archive (repeatable)', collect)
    .option(
      '--build <path>',
      'use this bundle, map or folder even if another build matches better (repeatable)',
      collect,
    )
    .option(...KNOWN_BUGS_OPTION)
    .option('--correct', 'apply the suggested line or column correction to the frames')
    .option('--strict', 'report approximate frames as unresolved')
    .option(
      '--depth <frames>',
      'show only this many frames of each trace',
      wholeNumber(1, MAX_DEPTH),
    )
    .option('--hide-library', 'leave out frames in libraries and the runtime')
    .option(...CONTEXT_OPTION)
    .addOption(
      new Option('--format <name>', 'the output format, for a ticket or another program')
        .choices(EXPORT_FORMATS)
        .conflicts('json'),
    )
    .option('--snippets', 'include source lines in the output of --format, --json and --filter');
  return withNetworkOptions(command);
}

withChangesOptions(
  crashCommand(
    'symbolicate',
    'turn minified stack traces into original functions, files and lines',
  ),
)
  .argument('[report...]', 'files that hold stack traces (default: standard input)')
  .addOption(
    new Option('--filter', 'stream a log to standard output, rewriting only its frames').conflicts([
      'json',
      'format',
    ]),
  )
  .addOption(failOnOption())
  .addHelpText(
    'after',
    examples(
      'symbolicate crash.txt --artifacts dist',
      'symbolicate smoke.txt --artifacts dist --fail-on unresolved,doubted',
      'symbolicate --filter --artifacts dist < server.log',
    ),
  )
  .action(async (reports, options) =>
    options.filter
      ? (await import('./filter')).filterCommand(reports, options)
      : symbolicateCommand(reports, options),
  );

crashCommand('triage', 'group the crashes in log files by bug')
  .argument('[log...]', 'files that hold stack traces (default: standard input)')
  .option(
    '--top <groups>',
    'list only this many of the largest groups',
    wholeNumber(1, MAX_TOP_GROUPS),
  )
  .option('--baseline <log>', 'an earlier log, to tell which bugs are new (repeatable)', collect)
  .addHelpText(
    'after',
    examples(
      'triage monday.log tuesday.log --artifacts releases --top 10',
      'triage today.log --baseline yesterday.log --artifacts releases',
    ),
  )
  .action(async (logs, options) => (await import('./triage')).triageCommand(logs, options));

printingCommand('lookup', 'find the original source of positions in a generated file')
  .argument('<file>', 'a bundle or a map')
  .argument(
    '<line:column...>',
    'positions, counted from 1; or 0xOFFSET, or hermes:FUNCTION:OFFSET',
    collectTarget,
  )
  .option(...CONTEXT_OPTION)
  .addHelpText('after', examples('lookup dist/app.min.js 1:2048'))
  .action(lookupCommand);

defineValidate(
  printingCommand(
    'validate',
    'check maps or a whole release against ECMA-426, bundles and sources',
  ),
);

withBudgetOptions(printingCommand('size', 'show what takes the space, by chunk, package and file'))
  .argument('<path...>', "a release's folder or zip, or bundles, or their maps")
  .option('--all', 'list small chunks, files and folders one by one too')
  .option('--gzip', 'show the gzip size of a single file too')
  .option('--brotli', 'show brotli sizes too, which takes longer')
  .addHelpText(
    'after',
    examples('size dist/app.min.js', 'size dist --budget gzip:200kB --chunk-budget 500kB'),
  )
  .action(async (paths, options) => (await import('./size')).sizeCommand(paths, options));

addDiffCommand(program);
addProfileCommand(program);
addToolCommands(program);

withNetworkOptions(mapCommand('serve', 'serve the interface to a browser on this machine'))
  .argument('[path...]', 'folders, bundles, maps, lessons or a profile to open')
  .option(...KNOWN_BUGS_OPTION)
  .option('--port <number>', 'the port; 0 picks a free one', wholeNumber(0, MAX_PORT), 0)
  .action(async (paths, options) => (await import('./serve')).serveCommand(paths, options));

process.stdout.on('error', (error) => {
  // A reader such as `head` may close the pipe once it has enough.
  if (errorCode(error) !== 'EPIPE') {
    const text = `The output is incomplete: ${causeOfFailedWrite(error)}.`;
    reportFailure({ code: 'unwritable', text });
  }
  process.exit();
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
  else reportFailure(toReason(error));
});
