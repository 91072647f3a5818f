import { evidenceSourceOf, tableOf } from '../../app/fit/evidence-source';
import { expectationOf, framesToWeigh } from '../../app/fit/expectation';
import type { Weights } from '../../app/fit/weights';
import { HERMES } from '../../app/js-engines/hermes';
import { JAVASCRIPTCORE } from '../../app/js-engines/javascriptcore';
import { SPIDERMONKEY } from '../../app/js-engines/spidermonkey';
import { V8 } from '../../app/js-engines/v8';
import { framePosition } from '../../app/report/frame-position';
import { parseReport } from '../../app/report/parse-report';
import { remember } from '../../app/support/lazy';
import { engineOn } from '../support/engine';
import { folderOf, OFFERS } from './offers';
import type { Crash, History } from './releases';
import { byStatement, withoutNativeFrames } from './retold';
import { sourceLinesOf } from './source-lines';

// Counts each outcome of each check twice: for frames in their own build, and for frames that a
// neighbouring release answers with other code. A weight is the logarithm of the two shares' ratio.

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

async function countHistory({ releases }: History, counts: Counts) {
  const lines = releases.map(sourceLinesOf);
  // Most code is the same in every release and engine of a kind, and must count only once.
  const seen = new Set<string>();
  const crashes = releases.map((release) =>
    [...release.crashes, ...release.crashes.map(withoutNativeFrames), ...byStatement(release)].map(
      (crash) => {
        const frames = framesToWeigh(parseReport(crash.text).traces);
        return { crash, frames: frames.filter(({ frame }) => frame.file?.includes('example.com')) };
      },
    ),
  );

  for (const offer of OFFERS) {
    for (const [offered, release] of releases.entries()) {
      const { workspace } = await engineOn([await folderOf(release, offer)], {
        reach: 'opened-only',
      });
      const [build] = workspace.catalog.builds;
      for (const [crashed, ofRelease] of crashes.entries()) {
        for (const { crash, frames } of ofRelease) {
          const source = evidenceSourceOf(workspace, build, frames);
          const reading = readingOf(crash);
          const table = tableOf(source, reading);
          for (const item of frames) {
            const printed = framePosition(item.frame, () => null);
            const code = lines[crashed].codeAt(printed);
            const side = crashed === offered ? 'own' : 'moved';
            if (side === 'moved' && lines[offered].codeAt(printed) === code) continue;

            const expected = expectationOf(reading.engine, item);
            const position = source.positionOf(item.frame, reading);
            const observations = source.observe(item, reading, expected, position);
            const place = `${offered} ${position.line} ${position.column}`;
            const where = side === 'own' ? (code ?? place) : place;
            for (const [check, outcome] of observations) {
              const key = [table, check, outcome, side, where].join('\n');
              if (seen.has(key)) continue;
              seen.add(key);
              const outcomes = remember(
                remember(counts, table, () => new Map()),
                check,
                () => new Map(),
              );
              remember(outcomes, outcome, () => ({ own: 0, moved: 0 }))[side]++;
            }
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
  for (const history of histories) await countHistory(history, counts);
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
