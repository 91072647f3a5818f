import { type Command, InvalidArgumentError, Option } from 'commander';
import { REASON_TITLES } from '../../app/base/reason-codes';
import { collect, examples } from './shared-options';

function collectCodes(text: string, earlier: string[] = []): string[] {
  const codes = text.split(',').map((code) => code.trim());
  const unknown = codes.find((code) => !Object.hasOwn(REASON_TITLES, code));
  if (unknown === undefined) return [...earlier, ...codes];
  throw new InvalidArgumentError(
    `No problem has the code "${unknown}". Copy the code from the end of the problem's line.`,
  );
}

export function defineValidate(command: Command): void {
  command
    .argument('<path...>', "maps, bundles that link to them, or a release's folder or zip")
    .addOption(
      new Option(
        '--fail-on <severity>',
        'the least severe problem that gives exit status 1 (default: error)',
      ).choices(['error', 'warning']),
    )
    .option('--ignore <code>', 'do not fail on problems with this code (repeatable)', collectCodes)
    .option(
      '--exclude <pattern>',
      'leave out the files of a folder or zip that match, as in .gitignore (repeatable)',
      collect,
    )
    .option(
      '--require-debug-ids',
      'in a folder or zip, expect a debug ID even if no script has one',
    )
    .addHelpText(
      'after',
      examples(
        'validate dist/app.min.js.map',
        'validate dist --fail-on warning --ignore source-missing --exclude vendor/',
      ),
    )
    .action(async (paths, options) => (await import('./validate')).validateCommand(paths, options));
}
