import { type Command, InvalidArgumentError, Option } from 'commander';
import { type GrowthBudget, parseGrowthBudget } from '../../app/inspect/compare/growth-budgets';
import { examples, withJsonOption, withMapOptions } from './shared-options';
import { withBudgetOptions } from './size-budget-options';

function collectGrowth(text: string, earlier: GrowthBudget[] = []): GrowthBudget[] {
  const budget = parseGrowthBudget(text);
  if (budget) return [...earlier, budget];
  throw new InvalidArgumentError('Write a size or a percentage, such as 5kB, 2% or gzip:1kB.');
}

export function addDiffCommand(program: Command): void {
  const command = program
    .command('diff')
    .description('compare two releases by package, folder and file')
    .argument('<before>', "the earlier release's folder, zip or bundle")
    .argument('<after>', 'the later one')
    .option('--all', 'list every row, and the files of packages too')
    .addOption(
      new Option('--format <name>', 'the output format; markdown suits a pull request')
        .choices(['text', 'markdown'])
        .conflicts('json'),
    );
  withBudgetOptions(withJsonOption(withMapOptions(command)))
    .option(
      '--growth-budget <size>',
      'fail if the total grew by more, as in 5kB, 2% or gzip:1kB (repeatable)',
      collectGrowth,
    )
    .addHelpText(
      'after',
      examples(
        'diff releases/2.4.0 dist',
        'diff main.zip dist --format markdown --growth-budget gzip:2%',
      ),
    )
    .action(async (before, after, options) =>
      (await import('./diff')).diffCommand(before, after, options),
    );
}
