import assert from 'node:assert/strict';
import { symbolicateCommand } from './cold-trace';
import {
  formatMeasure,
  type Measure,
  measure,
  roundsOr,
  untilSettled,
  withEmptyFolder,
} from './measure';
import { releasesInput } from './release-inputs';

function answersOf({ output }: Measure) {
  const { frames } = JSON.parse(output).traces[0];
  return frames.map(({ original }) => [original.line, original.column, original.function]);
}

function compare(title: string, trace: string, folder: string, crashed: string) {
  const [first, alone, among] = withEmptyFolder((cache) => {
    const [own, all] = [`${folder}/${crashed}`, folder].map((artifacts) =>
      symbolicateCommand(trace, artifacts, '--cache', cache),
    );
    return [...measure([all], 1), ...measure([own, all], roundsOr(7))];
  });
  assert.deepEqual(answersOf(among), answersOf(alone));
  assert.equal(among.output, first.output);
  assert.ok(JSON.parse(among.output).traces[0].summary.releases.includes(crashed));
  const ratio = `${(among.seconds / alone.seconds).toFixed(2)}×`;
  console.log(`| ${[title, ...[first, among, alone].map(formatMeasure), ratio].join(' | ')} |`);
}

export async function benchReleases() {
  const { trace, withBundles, mapsOnly, crashed } = await releasesInput();
  await untilSettled(trace);
  console.log(
    '| 100 usual releases | First process | Second process | Its own release alone | Ratio |',
  );
  console.log('|---|---|---|---|---|');
  compare('Bundles and maps', trace, withBundles, crashed);
  compare('Maps only', trace, mapsOnly, crashed);
}
