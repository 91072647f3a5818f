import { type Command, Option } from 'commander';

export function withChangesOptions(command: Command): Command {
  const changes = new Option(
    '--changes',
    "say what changed in the crash's functions since the release before",
  );
  const since = new Option('--changes-since <release>', 'the same, but since this open release');
  return command
    .addOption(changes.conflicts('filter'))
    .addOption(since.conflicts('filter').implies({ changes: true }))
    .hook('preAction', () => {
      const { changes: isWanted, format } = command.opts();
      if (isWanted && (format === 'v8' || format === 'csv'))
        command.error(
          `error: --format ${format} has no room for changes. Use ticket, markdown or json.`,
        );
    });
}
