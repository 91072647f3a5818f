import { InvalidArgumentError, Option } from 'commander';
import { untrimmed } from '../../app/api/present/trim-frames';
import type { Report, Trace } from '../../app/api/report';
import type { Reason } from '../../app/base/failure';
import { plural } from '../../app/base/wording/quantities';

const CONDITIONS = ['unresolved', 'doubted'] as const;
export type FailCondition = (typeof CONDITIONS)[number];

function collectConditions(text: string, earlier: FailCondition[] = []): FailCondition[] {
  const conditions = text.split(',').map((name) => {
    const condition = CONDITIONS.find((each) => each === name.trim());
    if (!condition) throw new InvalidArgumentError(`Allowed choices are ${CONDITIONS.join(', ')}.`);
    return condition;
  });
  return [...earlier, ...conditions];
}

export function failOnOption(): Option {
  return new Option(
    '--fail-on <condition>',
    'exit with 1 on an "unresolved" frame or a "doubted" build (repeatable)',
  )
    .argParser(collectConditions)
    .conflicts('filter');
}

/** A team cannot supply the maps of installed packages and browser extensions, so those pass. */
function unresolvedFrames(traces: readonly Trace[]): Reason | null {
  const frames = traces
    .flatMap((trace) => trace.frames)
    .filter(({ match, isLibrary }) => match === 'unresolved' && !isLibrary);
  if (frames.length === 0) return null;
  const count = plural(frames.length, 'frame is', 'frames are');
  const cause = frames[0]?.reasons[0]?.text ?? '';
  return { code: 'unresolved-frames', text: `${count} unresolved. ${cause}`.trimEnd() };
}

function doubtedBuild(traces: readonly Trace[]): Reason | null {
  const doubted = traces
    .flatMap(({ builds }) => builds)
    .find(({ certainty }) => certainty?.level === 'doubted');
  if (!doubted) return null;
  const text = `The build of ${doubted.file ?? 'this trace'} is doubted. ${doubted.certainty?.why}`;
  return { code: 'doubted-build', text };
}

/** Why a report fails `--fail-on`. Frames that `--depth` and `--hide-library` leave out count too. */
export function failuresOf(report: Report, conditions: readonly FailCondition[]): Reason[] {
  const traces = report.traces.map(untrimmed);
  const failures = [
    conditions.includes('unresolved') ? unresolvedFrames(traces) : null,
    conditions.includes('doubted') ? doubtedBuild(traces) : null,
  ].filter((failure) => failure !== null);
  const isAnyLookedUp = traces.some(({ frames }) => frames.some(({ generated }) => generated));
  if (failures.length > 0 || isAnyLookedUp) return failures;
  // Otherwise a smoke test that printed no crash, or was given the wrong folder, would pass.
  const cause =
    traces.length === 0 ? 'The report has no stack trace' : 'No frame was looked up in a build';
  return [{ code: 'nothing-checked', text: `${cause}, so --fail-on had nothing to check.` }];
}
