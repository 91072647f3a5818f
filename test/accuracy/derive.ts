import { createHash } from 'node:crypto';
import { type Position, START } from '../../app/base/position';
import { remember } from '../../app/base/support/lazy';
import { framePosition } from '../../app/reports/frame-position';
import { HERMES } from '../../app/reports/js-engines/hermes';
import { JAVASCRIPTCORE } from '../../app/reports/js-engines/javascriptcore';
import { SPIDERMONKEY } from '../../app/reports/js-engines/spidermonkey';
import { V8 } from '../../app/reports/js-engines/v8';
import { parseReport } from '../../app/reports/parse-report';
import type { Observation } from '../../app/symbolicate/fit/checks/observation';
import { evidenceSourceOf, tableOf } from '../../app/symbolicate/fit/evidence-source';
import { expectationOf, framesToWeigh } from '../../app/symbolicate/fit/expectation';
import { broaderCheck, type Weights } from '../../app/symbolicate/fit/weights';
import { engineOn } from '../support/engine';
import { folderOf, OFFERS } from './offers';
import type { Crash, History, Release } from './releases';
import { byStatement, inOlderWording, withoutMessage, withoutNativeFrames } from './retold';
import { sourceLinesOf } from './source-lines';

// Counts each outcome of each check twice: for frames in their own build, and for frames that have
// moved to other code. A weight is the logarithm of the two shares' ratio.

/** Each count starts with this many frames that show no difference, so that rare checks weigh little. */
const SMOOTHING = 3;
/** Other code has other habits, so what one kind of caller shows is taken as possible for the rest. */
const BORROWED_SHARE = 0.1;
const SMALLEST_DIFFERENCE = 0.25;

function readingOf({ engine: name }: Crash) {
  const engine = /firefox|spidermonkey/.test(name)
    ? SPIDERMONKEY
    : (name.startsWith('hermes') && HERMES) || (name === 'javascriptcore' && JAVASCRIPTCORE) || V8;
  return { engine, habit: null, isByStatement: name === 'by statement', prior: 0 };
}

type Side = 'own' | 'moved';
type Outcomes = Map<string, Record<Side, number>>;
/** By table and check. */
type Counts = Map<string, Map<string, Outcomes>>;

/** Real releases seldom show how a frame looks after a small edit, so each is also moved by these. */
const SHIFTS = { columns: 8, maxColumns: 600, maxLines: 40 };
/** A move to another line is easy to spot. Many of them would make every other outcome look good. */
const FRAMES_PER_LINE_SHIFT = 8;

/** As many short moves as long ones, each way. They depend only on the position. */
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

function count(counts: Counts, table: string, [check, outcome]: Observation, side: Side) {
  const checks = remember(counts, table, () => new Map());
  for (const name of new Set([check, broaderCheck(check)])) {
    const outcomes = remember(checks, name, () => new Map());
    remember(outcomes, outcome, () => ({ own: 0, moved: 0 }))[side]++;
  }
}

function framesOf(release: Release) {
  const retold = [withoutNativeFrames, withoutMessage, inOlderWording].flatMap((retell) =>
    release.crashes.map(retell).filter(({ text }, at) => text !== release.crashes[at].text),
  );
  return [...release.crashes, ...retold, ...byStatement(release)].map((crash) => {
    const frames = framesToWeigh(parseReport(crash.text).traces);
    const inLibrary = frames.filter(({ frame }) => frame.file?.includes('example.com'));
    return { reading: readingOf(crash), frames: inLibrary };
  });
}

/** Most code is the same in every release, tool chain and engine, and `seen` has it count once. */
async function countHistory({ name, releases }: History, counts: Counts, seen: Set<string>) {
  const lines = releases.map(sourceLinesOf);
  const crashes = releases.map(framesOf);
  const isNew = (...parts: unknown[]) => {
    const key = parts.join('\n');
    return !seen.has(key) && seen.add(key);
  };

  for (const offer of OFFERS) {
    for (const [offered, release] of releases.entries()) {
      const { workspace } = await engineOn([await folderOf(release, offer)], {
        reach: 'opened-only',
      });
      const [build] = workspace.catalog.builds;
      for (const [crashed, ofRelease] of crashes.entries()) {
        for (const { reading, frames } of ofRelease) {
          const source = evidenceSourceOf(workspace, build, frames);
          const table = tableOf(source, reading);
          for (const item of frames) {
            const expected = expectationOf(reading.engine, item);
            const printed = framePosition(item.frame, () => null);
            const code = lines[crashed].codeAt(printed);
            const isOwn = crashed === offered;

            const observe = (side: Side, by: Position) => {
              if (side === 'moved' && lines[offered].codeAt(shifted(printed, by)) === code) return;
              const at = shifted(source.positionOf(item.frame, reading), by);
              const where =
                side === 'own'
                  ? (code ?? item.frame.function)
                  : `${release.folder} ${at.line} ${at.column}`;
              for (const observation of source.observe(item, reading, expected, at))
                if (isNew(table, observation, side, where)) count(counts, table, observation, side);
            };
            observe(isOwn ? 'own' : 'moved', START);
            if (!isOwn || !isNew(name, offer, table, expected.role, code)) continue;
            const hasLines = source.kind === 'bundle' || source.kind === 'map';
            for (const by of shiftsOf(printed)) {
              const to = shifted(printed, by);
              const isPossible = by.line ? hasLines && to.line >= 0 : lines[offered].isOnLine(to);
              if (isPossible) observe('moved', by);
            }
          }
        }
      }
    }
  }
}

function sharesOf(outcomes: Outcomes, side: Side) {
  const total = [...outcomes.values()].reduce((sum, count) => sum + count[side], 0);
  return { total, of: (outcome: string) => outcomes.get(outcome)[side] / total };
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
  const telling = [...checks.keys()].map((check) => {
    const fallback = new Map(check === broaderCheck(check) ? [] : weightsOf(broaderCheck(check)));
    const weights = weightsOf(check).filter(
      ([outcome, weight]) => Math.abs(weight - (fallback.get(outcome) ?? 0)) >= SMALLEST_DIFFERENCE,
    );
    return [check, weights] as const;
  });
  return sorted(
    telling
      .filter(([, { length }]) => length > 0)
      .map(([check, weights]) => [check, sorted(weights)]),
  );
}

export async function deriveWeights(histories: History[]): Promise<Weights> {
  const counts: Counts = new Map();
  const seen = new Set<string>();
  for (const history of histories) await countHistory(history, counts, seen);
  return sorted([...counts].map(([table, checks]) => [table, weightsOfTable(checks)]));
}
