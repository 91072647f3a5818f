import { formatProblemCounts, problemText } from '../../app/api/present/problem-text';
import type { Problem } from '../../app/api/problems';
import { formatCount, plural } from '../../app/base/wording/quantities';
import { sanitize, sanitizeLine } from '../../app/base/wording/sanitize';
import { type Gate, isIgnored, isSet, passes } from '../../app/inspect/validate/gate';
import type { MergedProblem } from '../../app/inspect/validate/release/merge-problems';
import type {
  ReleaseCounts,
  ReleaseValidation,
} from '../../app/inspect/validate/release/validate-releases';
import { colours } from './output';

const MAX_FILES_NAMED = 3;
const SEVERITY_WIDTH = 'warning'.length;

function headline(name: string, problems: readonly Problem[], gate: Gate): string {
  const [good, bad] = isSet(gate) ? ['passed', 'failed'] : ['valid', 'invalid'];
  const verdict = passes(gate, problems) ? colours.green(good) : colours.red(bad);
  const counted = problems.filter((problem) => !isIgnored(gate, problem));
  const ignored = problems.length - counted.length;
  const counts = [
    ...(counted.length > 0 || ignored === 0 ? [formatProblemCounts(counted)] : []),
    ...(ignored > 0 ? [`${plural(ignored, 'problem')} ignored`] : []),
  ];
  return `${colours.bold(sanitize(name))}: ${[verdict, ...counts].join(', ')}`;
}

function problemLine({ severity, code }: Problem, text: string): string {
  const paint = severity === 'error' ? colours.red : colours.yellow;
  return `  ${paint(severity.padEnd(SEVERITY_WIDTH))}  ${sanitize(text)}  ${colours.gray(code)}`;
}

function ignoredLine({ code }: Problem, extent: string): string {
  return colours.gray(`  ignored  ${extent}  ${code}`);
}

export function fileLines(input: string, problems: readonly Problem[], gate: Gate): string[] {
  return [
    headline(input, problems, gate),
    ...problems.map((problem) =>
      isIgnored(gate, problem)
        ? ignoredLine(problem, plural(problem.count, 'time'))
        : problemLine(problem, problemText(problem)),
    ),
  ];
}

function describeScripts({ scripts, scriptsWithMap, scriptsNeedingNoMap }: ReleaseCounts): string {
  const needingNone =
    scriptsNeedingNoMap > 0 ? `, ${formatCount(scriptsNeedingNoMap)} with no code to map` : '';
  return `${plural(scripts, 'script')}, ${formatCount(scriptsWithMap)} with a map${needingNone}`;
}

/** `36 scripts, 34 with a map. 2 maps with no bundle. No debug IDs.` */
function describeCounts(counts: ReleaseCounts): string {
  const { scripts, otherMaps, mapsWithoutBundle, debugIds } = counts;
  const parts = [
    scripts > 0 && describeScripts(counts),
    otherMaps > 0 && `${plural(otherMaps, 'map')} of CSS or WebAssembly`,
    mapsWithoutBundle > 0 && `${plural(mapsWithoutBundle, 'map')} with no bundle`,
    debugIds > 0 ? plural(debugIds, 'debug ID') : 'No debug IDs',
  ];
  return `${parts.filter(Boolean).join('. ')}.`;
}

function firstOccurrence({ occurrences: [first] }: MergedProblem): string {
  return [first?.file && sanitizeLine(first.file), first?.text].filter(Boolean).join(': ');
}

/** Where else a problem is, or null if it occurs once. */
function otherOccurrences({ files, count, occurrences }: MergedProblem): string | null {
  const others = files.filter((file) => file !== occurrences[0]?.file);
  if (others.length === 0) return count > 1 ? `${formatCount(count - 1)} more like it.` : null;
  const named = others.slice(0, MAX_FILES_NAMED).map(sanitizeLine).join(', ');
  const rest = others.length - MAX_FILES_NAMED;
  return `Also in ${named}${rest > 0 ? ` and ${plural(rest, 'more file')}` : ''}.`;
}

export function mergedProblemText(problem: MergedProblem): string {
  return [firstOccurrence(problem), otherOccurrences(problem)].filter(Boolean).join(' ');
}

function mergedProblemLines(problem: MergedProblem, gate: Gate): string[] {
  if (isIgnored(gate, problem))
    return [ignoredLine(problem, `in ${plural(problem.files.length || problem.count, 'file')}`)];
  const others = otherOccurrences(problem);
  return [
    problemLine(problem, firstOccurrence(problem)),
    ...(others ? [`  ${''.padEnd(SEVERITY_WIDTH)}  ${others}`] : []),
  ];
}

export function releaseLines(input: string, found: ReleaseValidation, gate: Gate): string[] {
  const { counts, problems, releases } = found;
  const hasSeveral = releases.length > 1;
  const ofReleases = releases.map((each) => `    ${headline(each.name, each.problems, gate)}`);
  return [
    headline(input, problems, gate),
    `  ${describeCounts(counts)}`,
    ...(hasSeveral ? [`  ${plural(releases.length, 'release')}:`, ...ofReleases] : []),
    ...problems.flatMap((problem) => mergedProblemLines(problem, gate)),
  ];
}
