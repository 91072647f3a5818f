import type { Command } from 'commander';
import { collect, examples, wholeNumber, withJsonOption, withMapOptions } from './shared-options';

const DEFAULT_TOP = 20;
const MAX_TOP = 1e9;

export function addProfileCommand(program: Command): void {
  const command = program
    .command('profile')
    .description('give a profile its original names, and list the hot functions');
  withJsonOption(withMapOptions(command))
    .argument('<file>', 'a .cpuprofile, a .heapprofile or a Chrome trace, gzipped or not')
    .option('-a, --artifacts <path>', 'a folder, bundle, map or zip archive (repeatable)', collect)
    .option(
      '--build <path>',
      'use this bundle, map or folder even if it is in doubt (repeatable)',
      collect,
    )
    .option('-o, --output <file>', 'write the profile there, with original names and places')
    .option(
      '--top <functions>',
      'how many functions to print; --json lists all',
      wholeNumber(1, MAX_TOP),
      DEFAULT_TOP,
    )
    .addHelpText(
      'after',
      examples('profile app.cpuprofile --artifacts dist --output named.cpuprofile'),
    )
    .action(async (file, options) => (await import('./profile')).profileCommand(file, options));
}
