import type { Command } from 'commander';

/** The commands that write maps. */
export function addToolCommands(_program: Command): void {}
