import { createHash } from 'node:crypto';
import { type Position, START } from '../../app/base/position';
import { getOrCompute } from '../../app/base/support/lazy';
import { framePosition } from '../../app/reports/frame-position';
import { HERMES } from '../../app/reports/js-engines/hermes';
import { JAVASCRIPTCORE } from '../../app/reports/js-engines/javascriptcore';
import { SPIDERMONKEY } from '../../app/reports/js-engines/spidermonkey';
import { V8 } from '../../app/reports/js-engines/v8';
import { parseReport } from '../../app/reports/parse-report';
import type { Observation } from '../../app/symbolicate/fit/checks/observation';
import { evidenceSourceOf, weightTableOf } from '../../app/symbolicate/fit/evidence-source';
import { evidenceFramesOf, expectationOf } from '../../app/symbolicate/fit/expectation';
import { broaderCheck, type Weights } from '../../app/symbolicate/fit/weights';
import { engineOn } from '../support/engine';
import { folderOf, OPEN_FILES } from './open-files';
import type { Crash, Release, ReleaseSeries } from './releases';
import { sourceLinesOf } from './source-lines';
import { byStatement, inOlderWording, withoutMessage, withoutNativeFrames } from './trace-variants';

// Trains the weights. Counts each outcome of each check in two classes: frames in their own build,
// and frames whose position has other code. A weight is the log of the ratio of the outcome's
// frequencies in the two classes.

/**
 * Additive smoothing: each class gets this many frames at the average frequency, so that rarely
 * seen checks get small weights.
 */
const SMOOTHING = 3;
/**
 * This share of a frequency comes from the broader check. An outcome that was seen for one kind of
 * caller may occur for the other kinds in code outside the training set.
 */
const BORROWED_SHARE = 0.1;
/** A weight is stored only if it differs this much from the one that would be used without it. */
const SMALLEST_DIFFERENCE = 0.25;

function engineNamed(name: string) {
  if (/firefox|spidermonkey/.test(name)) return SPIDERMONKEY;
  if (name.startsWith('hermes')) return HERMES;
  return name === 'javascriptcore' ? JAVASCRIPTCORE : V8;
}

function interpretationOf({ engine: name }: Crash) {
  return {
    engine: engineNamed(name),
    columnQuirk: null,
    isByStatement: name === 'by statement',
    logPrior: 0,
  };
}

type FrameClass = 'own' | 'moved';
type Outcomes = Map<string, Record<FrameClass, number>>;
/** By table and check. */
type Counts = Map<string, Map<string, Outcomes>>;

/**
 * Real releases give few examples of a small edit, so each frame is also shifted: this many times
 * by columns, and by up to these distances.
 */
const SHIFTS = { columns: 8, maxColumns: 600, maxLines: 40 };
/**
 * Only one frame in this many is shifted by lines. Such shifts are easy to detect, and too many of
 * them would inflate the weights of all other outcomes.
 */
const FRAMES_PER_LINE_SHIFT = 8;

/**
 * Pseudo-random shifts in both directions, with log-uniform distances. The position is the seed.
 */
function shiftsOf({ line, column }: Position): Position[] {
  const hash = [...createHash('sha256').update(`${line}:${column}`).digest()];
  const distances = (count: number, max: number) =>
    hash.splice(0, count).map((byte, index) => (-1) ** index * Math.round(max ** (byte / 255)));
  return [
    ...distances(SHIFTS.columns, SHIFTS.maxColumns).map((by) => ({ line: 0, column: by })),
    ...distances(column % FRAMES_PER_LINE_SHIFT === 0 ? 1 : 0, SHIFTS.maxLines).map((by) => ({
      line: by,
      column: 0,
    })),
  ];
}

const shifted = ({ line, column }: Position, by: Position) => ({
  line: line + by.line,
  column: column + by.column,
});

function count(
  counts: Counts,
  table: string,
  [check, outcome]: Observation,
  frameClass: FrameClass,
) {
  const checks = getOrCompute(counts, table, () => new Map());
  for (const name of new Set([check, broaderCheck(check)])) {
    const outcomes = getOrCompute(checks, name, () => new Map());
    getOrCompute(outcomes, outcome, () => ({ own: 0, moved: 0 }))[frameClass]++;
  }
}

function framesOf(release: Release) {
  const variants = [withoutNativeFrames, withoutMessage, inOlderWording].flatMap((transform) =>
    release.crashes.map(transform).filter(({ text }, at) => text !== release.crashes[at].text),
  );
  return [...release.crashes, ...variants, ...byStatement(release)].map((crash) => {
    const frames = evidenceFramesOf(parseReport(crash.text).traces);
    const inLibrary = frames.filter(({ frame }) => frame.file?.includes('example.com'));
    return { interpretation: interpretationOf(crash), frames: inLibrary };
  });
}

/**
 * Most code is the same in every release, tool chain and engine. `seen` makes it count only once.
 */
async function countSeries({ name, releases }: ReleaseSeries, counts: Counts, seen: Set<string>) {
  const lines = releases.map(sourceLinesOf);
  const crashes = releases.map(framesOf);
  const isNew = (...parts: unknown[]) => {
    const key = parts.join('\n');
    return !seen.has(key) && seen.add(key);
  };

  for (const openFiles of OPEN_FILES) {
    for (const [opened, release] of releases.entries()) {
      const { workspace } = await engineOn([await folderOf(release, openFiles)], {
        reach: 'opened-only',
      });
      const [build] = workspace.catalog.builds;
      for (const [crashed, ofRelease] of crashes.entries()) {
        for (const { interpretation, frames } of ofRelease) {
          const source = evidenceSourceOf(workspace, build, frames);
          const table = weightTableOf(source, interpretation);
          for (const item of frames) {
            const expected = expectationOf(interpretation.engine, item);
            const printed = framePosition(item.frame, () => null);
            const code = lines[crashed].codeAt(printed);
            const isOwn = crashed === opened;

            const observe = (frameClass: FrameClass, by: Position) => {
              if (frameClass === 'moved' && lines[opened].codeAt(shifted(printed, by)) === code)
                return;
              const at = shifted(source.positionOf(item.frame, interpretation), by);
              const where =
                frameClass === 'own'
                  ? (code ?? item.frame.function)
                  : `${release.folder} ${at.line} ${at.column}`;
              for (const observation of source.observe(item, interpretation, expected, at))
                if (isNew(table, observation, frameClass, where))
                  count(counts, table, observation, frameClass);
            };
            observe(isOwn ? 'own' : 'moved', START);
            if (!isOwn || !isNew(name, openFiles, table, expected.role, code)) continue;
            const hasLines = source.kind === 'bundle' || source.kind === 'map';
            for (const by of shiftsOf(printed)) {
              const to = shifted(printed, by);
              const isPossible = by.line ? hasLines && to.line >= 0 : lines[opened].isOnLine(to);
              if (isPossible) observe('moved', by);
            }
          }
        }
      }
    }
  }
}

function sharesOf(outcomes: Outcomes, frameClass: FrameClass) {
  const total = [...outcomes.values()].reduce((sum, count) => sum + count[frameClass], 0);
  return { total, of: (outcome: string) => outcomes.get(outcome)[frameClass] / total };
}

function weightsOfCheck(outcomes: Outcomes, broader: Outcomes) {
  const [own, moved] = [sharesOf(outcomes, 'own'), sharesOf(outcomes, 'moved')];
  if (own.total === 0 || moved.total === 0) return [];
  const borrowed = sharesOf(broader, 'own');
  return [...outcomes.keys()].map((outcome) => {
    const inOwn = (1 - BORROWED_SHARE) * own.of(outcome) + BORROWED_SHARE * borrowed.of(outcome);
    const pooled = (inOwn + moved.of(outcome)) / 2;
    const smoothed = (share: number, total: number) =>
      (share * total + SMOOTHING * pooled) / (total + SMOOTHING);
    const ratio = smoothed(inOwn, own.total) / smoothed(moved.of(outcome), moved.total);
    return [outcome, Math.round(10 * Math.log(ratio)) / 10] as const;
  });
}

function sorted<T>(entries: Iterable<readonly [string, T]>) {
  return Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Every command loads the weights, so those that make little difference are left out. */
function weightsOfTable(checks: Map<string, Outcomes>) {
  const weightsOf = (check: string) =>
    weightsOfCheck(checks.get(check), checks.get(broaderCheck(check)));
  const significant = [...checks.keys()].map((check) => {
    const fallback = new Map(check === broaderCheck(check) ? [] : weightsOf(broaderCheck(check)));
    const weights = weightsOf(check).filter(
      ([outcome, weight]) => Math.abs(weight - (fallback.get(outcome) ?? 0)) >= SMALLEST_DIFFERENCE,
    );
    return [check, weights] as const;
  });
  return sorted(
    significant
      .filter(([, { length }]) => length > 0)
      .map(([check, weights]) => [check, sorted(weights)]),
  );
}

export async function deriveWeights(allSeries: ReleaseSeries[]): Promise<Weights> {
  const counts: Counts = new Map();
  const seen = new Set<string>();
  for (const series of allSeries) await countSeries(series, counts, seen);
  return sorted([...counts].map(([table, checks]) => [table, weightsOfTable(checks)]));
}
