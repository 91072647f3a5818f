import { type Command, InvalidArgumentError, Option } from 'commander';
import { RANGE_ENCODINGS } from '../../app/maps/dialects/range-mappings';

/** Gathers the values of an option that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(lowest: number, highest: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= lowest && Number(text) <= highest)
      return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${lowest} to ${highest}.`);
  };
}

/** The options of every command that reads maps. */
export function withMapOptions(command: Command): Command {
  return command
    .option(
      '--sources <folder>',
      'where to find sources that a map does not embed, and their git history (repeatable)',
      collect,
    )
    .addOption(
      new Option('--range-encoding <name>', 'the encoding of "rangeMappings" in the input maps')
        .choices(['auto', ...RANGE_ENCODINGS])
        .default('auto'),
    );
}

export function withJsonOption(command: Command): Command {
  return command.option('--json', 'print one line of JSON for each result');
}

export function examples(...commands: string[]): string {
  return ['\nExample:', ...commands.map((command) => `  mapscope ${command}`)].join('\n');
}
