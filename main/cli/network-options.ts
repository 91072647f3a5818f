import type { Command } from 'commander';

/** The options that let a command fetch what is not on this machine. */
export function withNetworkOptions(command: Command): Command {
  return command;
}
