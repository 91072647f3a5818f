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
import { byStatement, withoutNativeFrames } from './retold';
import { sourceLinesOf } from './source-lines';

// Counts each outcome of each check twice: for frames in their own build, and for frames that have
// moved to other code. A weight is the logarithm of the two shares' ratio.

/** Each count starts with this many frames that show no difference, so that rare checks weigh little. */
const SMOOTHING = 3;
const SMALLEST_WEIGHT = 0.1;

function readingOf({ engine: name }: Crash) {
  const engine = /firefox|spidermonkey/.test(name)
    ? SPIDERMONKEY
    : (name.startsWith('hermes') && HERMES) || (name === 'javascriptcore' && JAVASCRIPTCORE) || V8;
  return { engine, habit: null, isByStatement: name === 'by statement', prior: 0 };
}

type Side = 'own' | 'moved';
/** By table, check and outcome. */
type Counts = Map<string, Map<string, Map<string, Record<Side, number>>>>;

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
  return [...crashes, ...crashes.map(withoutNativeFrames), ...byStatement(release)].map((crash) => {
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

function weightsOfCheck(outcomes: Map<string, Record<Side, number>>) {
  const total = (side: Side) => [...outcomes.values()].reduce((sum, count) => sum + count[side], 0);
  const totals = { own: total('own'), moved: total('moved') };
  if (totals.own === 0 || totals.moved === 0) return [];
  return [...outcomes].flatMap(([outcome, count]) => {
    const pooled = (count.own / totals.own + count.moved / totals.moved) / 2;
    const share = (side: Side) => (count[side] + SMOOTHING * pooled) / (totals[side] + SMOOTHING);
    const weight = Math.round(10 * Math.log(share('own') / share('moved'))) / 10;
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
      const weights = [...checks].map(
        ([check, outcomes]) => [check, weightsOfCheck(outcomes)] as const,
      );
      const telling = weights.filter(([, outcomes]) => outcomes.length > 0);
      return [table, sorted(telling.map(([check, outcomes]) => [check, sorted(outcomes)]))];
    }),
  );
}
