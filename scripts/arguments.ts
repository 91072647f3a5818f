import { type ParseArgsConfig, parseArgs } from 'node:util';

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<T extends Options> = ReturnType<
  typeof parseArgs<{ options: T; allowPositionals: true }>
>;

/** Prints a message and exits, without a stack trace. */
export function refuse(text: string): never {
  console.error(text);
  process.exit(1);
}

export function readArguments<const T extends Options>(options: T): Parsed<T> {
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    const [firstSentence] = (error as Error).message.split('. ');
    const known = Object.keys(options).map((name) => `--${name}`);
    return refuse(`${firstSentence}. The options are ${known.join(', ')}.`);
  }
}
