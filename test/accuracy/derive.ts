import { createHash } from 'node:crypto';
import type { Observation } from '../../app/fit/checks/observation';
import { evidenceSourceOf, tableOf } from '../../app/fit/evidence-source';
import { expectationOf, framesToWeigh } from '../../app/fit/expectation';
import type { Weights } from '../../app/fit/weights';
import { HERMES } from '../../app/js-engines/hermes';
import { JAVASCRIPTCORE } from '../../app/js-engines/javascriptcore';
import { SPIDERMONKEY } from '../../app/js-engines/spidermonkey';
import { V8 } from '../../app/js-engines/v8';
import type { Position } from '../../app/position';
import { framePosition } from '../../app/report/frame-position';
import { parseReport } from '../../app/report/parse-report';
import { remember } from '../../app/support/lazy';
import { engineOn } from '../support/engine';
import { folderOf, OFFERS } from './offers';
import type { Crash, History, Release } from './releases';
import { byStatement, inOlderWording, withoutNativeFrames } from './retold';
import { sourceLinesOf } from './source-lines';

// Counts each outcome of each check twice: for frames in their own build, and for frames that have
// moved to other code. A weight is the logarithm of the two shares' ratio.

/** Each count starts with this many frames that show no difference, so that rare checks weigh little. */
const SMOOTHING = 3;
/** Other code has other habits, so what one kind of caller shows is taken as possible for the rest. */
const BORROWED_SHARE = 0.1;
const SMALLEST_WEIGHT = 0.1;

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
const SHIFTS_PER_FRAME = 8;
const MAX_SHIFT = 600;

/** As many moves of a few columns as of hundreds, each way. They depend only on the position. */
function shiftsOf({ line, column }: Position): number[] {
  const hash = createHash('sha256').update(`${line}:${column}`).digest();
  return [...hash.subarray(0, SHIFTS_PER_FRAME)].map(
    (byte, index) => (-1) ** index * Math.round(MAX_SHIFT ** (byte / 255)),
  );
}

function count(counts: Counts, table: string, [check, outcome]: Observation, side: Side) {
  const checks = remember(counts, table, () => new Map());
  const outcomes = remember(checks, check, () => new Map());
  remember(outcomes, outcome, () => ({ own: 0, moved: 0 }))[side]++;
}

function framesOf(release: Release) {
  const { crashes } = release;
  return [
    ...crashes,
    ...crashes.map(withoutNativeFrames),
    ...crashes.map(inOlderWording).filter(({ text }, at) => text !== crashes[at].text),
    ...byStatement(release),
  ].map((crash) => {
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
            const { line, column } = source.positionOf(item.frame, reading);
            const isOwn = crashed === offered;

            const observe = (side: Side, shift: number) => {
              const isSameCode =
                lines[offered].codeAt({ ...printed, column: printed.column + shift }) === code;
              if (side === 'moved' && isSameCode) return;
              const at = { line, column: column + shift };
              const where = (side === 'own' && code) || `${release.folder} ${line} ${at.column}`;
              for (const observation of source.observe(item, reading, expected, at))
                if (isNew(table, observation, side, where)) count(counts, table, observation, side);
            };
            observe(isOwn ? 'own' : 'moved', 0);
            if (!isOwn || !isNew(name, offer, table, expected.role, code)) continue;
            for (const shift of shiftsOf(printed))
              if (lines[offered].isOnLine({ ...printed, column: printed.column + shift }))
                observe('moved', shift);
          }
        }
      }
    }
  }
}

function sharesOf(checks: Outcomes[], side: Side) {
  const counts = new Map<string, number>();
  for (const [outcome, count] of checks.flatMap((outcomes) => [...outcomes]))
    counts.set(outcome, (counts.get(outcome) ?? 0) + count[side]);
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  return { total, of: (outcome: string) => (counts.get(outcome) ?? 0) / total };
}

/** `caller of a method: token` is akin to `caller of a function: token`. */
const kindOf = (check: string) => check.replace(/^caller(?: of [^:,]+)?/, 'caller');

function weightsOfCheck(outcomes: Outcomes, akin: Outcomes[]) {
  const [own, moved] = [sharesOf([outcomes], 'own'), sharesOf([outcomes], 'moved')];
  if (own.total === 0 || moved.total === 0) return [];
  const ownAkin = sharesOf(akin, 'own');
  return [...outcomes.keys()].flatMap((outcome) => {
    const inOwn = (1 - BORROWED_SHARE) * own.of(outcome) + BORROWED_SHARE * ownAkin.of(outcome);
    const pooled = (inOwn + moved.of(outcome)) / 2;
    const smoothed = (share: number, total: number) =>
      (share * total + SMOOTHING * pooled) / (total + SMOOTHING);
    const ratio = smoothed(inOwn, own.total) / smoothed(moved.of(outcome), moved.total);
    const weight = Math.round(10 * Math.log(ratio)) / 10;
    return Math.abs(weight) < SMALLEST_WEIGHT ? [] : [[outcome, weight] as const];
  });
}

function sorted<T>(entries: Iterable<readonly [string, T]>) {
  return Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));
}

export async function deriveWeights(histories: History[]): Promise<Weights> {
  const counts: Counts = new Map();
  const seen = new Set<string>();
  for (const history of histories) await countHistory(history, counts, seen);
  return sorted(
    [...counts].map(([table, checks]) => {
      const akinTo = (check: string) =>
        [...checks].filter(([other]) => kindOf(other) === kindOf(check)).map(([, each]) => each);
      const weights = [...checks].map(
        ([check, outcomes]) => [check, weightsOfCheck(outcomes, akinTo(check))] as const,
      );
      const telling = weights.filter(([, outcomes]) => outcomes.length > 0);
      return [table, sorted(telling.map(([check, outcomes]) => [check, sorted(outcomes)]))];
    }),
  );
}
