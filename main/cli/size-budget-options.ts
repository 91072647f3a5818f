import { type Command, InvalidArgumentError } from 'commander';
import { type Budget, parseBudget } from '../../app/inspect/size/budgets';

export interface BudgetOptions {
  readonly budget?: Budget[];
  readonly chunkBudget?: Budget[];
}

function collectBudget(text: string, earlier: Budget[] = []): Budget[] {
  const budget = parseBudget(text);
  if (budget) return [...earlier, budget];
  throw new InvalidArgumentError(
    'Write a size such as 250kB, gzip:60kB or brotli:50KiB. The units are B, kB, KiB, MB and MiB.',
  );
}

export function withBudgetOptions(command: Command): Command {
  return command
    .option(
      '--budget <size>',
      'fail if all chunks together are larger, as in 250kB, gzip:60kB or brotli:50kB (repeatable)',
      collectBudget,
    )
    .option('--chunk-budget <size>', 'fail if any one chunk is larger (repeatable)', collectBudget);
}
