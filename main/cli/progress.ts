import { basename } from 'pathe';
import type { WorkspaceEvent } from '../../app/api/host-api';
import type { Workspace } from '../../app/artifacts/workspace/workspace';
import type { Steps } from '../../app/base/support/steps';
import { formatCount, plural } from '../../app/base/wording/quantities';
import { ProgressLine, REDRAW_MILLISECONDS, type Terminal } from './progress-line';

let line: ProgressLine | null = null;

/** Piped output counts as no terminal, since the program that reads it may write to the same one. */
function terminal(): Terminal | null {
  const { stdout, stderr, env } = process;
  return stdout.isTTY && stderr.isTTY && env.TERM !== 'dumb' ? stderr : null;
}

/** Says what the command is doing, on a terminal. Call it as often as is convenient. */
export function showProgress(describe: () => string): void {
  line?.show(describe);
}

/** Must come before anything else is printed. The functions in output.ts call it. */
export function clearProgress(): void {
  line?.clear();
}

function showIndexing(event: WorkspaceEvent): void {
  if (event.type === 'indexed') clearProgress();
  if (event.type !== 'indexing') return;
  const { path, done, total } = event;
  showProgress(() => {
    const count =
      total === null ? plural(done, 'file') : `${formatCount(done)} of ${plural(total, 'file')}`;
    return `Opening ${basename(path)}: ${count}`;
  });
}

/** Turns progress on for this command, and shows it for each folder that the workspace opens. */
export function startProgress(workspace: Workspace): void {
  if (!line) process.once('exit', clearProgress);
  line ??= new ProgressLine(terminal);
  workspace.subscribe(showIndexing);
}

/** Runs the steps to the end, showing progress between them. */
export function finishWithProgress<T>(steps: Steps<T>, describe: () => string): T {
  for (;;) {
    showProgress(describe);
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Shows progress until some work is done. The work must pause now and then, to let a timer run. */
export async function awaitWithProgress<T>(work: Promise<T>, describe: () => string): Promise<T> {
  const timer = setInterval(showProgress, REDRAW_MILLISECONDS, describe);
  try {
    return await work;
  } finally {
    clearInterval(timer);
  }
}
