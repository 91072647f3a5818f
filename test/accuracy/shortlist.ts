import { groupBy } from '../../app/base/support/collections';
import { parseReport } from '../../app/reports/parse-report';
import { candidateTiers } from '../../app/symbolicate/choice/candidates';
import { chooseBuilds } from '../../app/symbolicate/choice/choose-builds';
import { rank } from '../../app/symbolicate/choice/rank';
import { engineOn } from '../support/engine';
import { folderOf, OPEN_FILES, type OpenFiles } from './open-files';
import { loadReleaseSeries, type Release } from './releases';
import { byStatement, withoutMessage } from './trace-variants';

// Whether the shortlist changes which builds win, with every build of a library open at once.
// Usage: npx tsx test/accuracy/shortlist.ts

const EVERY_NTH_CRASH = 12;

const sample = <T>(all: T[]) => all.filter((_, index) => index % EVERY_NTH_CRASH === 0);
const winnersOf = ({ leaders }) => leaders.map(({ build }) => build.id).join();

async function compare(releases: Release[], openFiles: OpenFiles, counts) {
  const folders = [];
  for (const release of releases) folders.push(await folderOf(release, openFiles));
  const { workspace } = await engineOn(folders);
  const crashes = releases.flatMap((release) => [
    ...sample(release.crashes),
    ...sample(release.crashes.slice(1)).map(withoutMessage),
    ...sample(byStatement(release)),
  ]);
  for (const { text } of crashes) {
    const [trace] = parseReport(text).traces;
    for (const file of trace ? chooseBuilds(workspace, { trace, relatedTraces: [] }) : []) {
      const tiers = candidateTiers(workspace, file);
      const shortlisted = rank(workspace, tiers, file.evidence, 0);
      const inFull = rank(workspace, tiers, file.evidence, Number.POSITIVE_INFINITY);
      counts.files++;
      if (shortlisted.others.length < inFull.others.length) counts.shortened++;
      if (winnersOf(shortlisted) !== winnersOf(inFull)) counts.otherWinners++;
    }
  }
}

const testSeries = (await loadReleaseSeries()).filter(({ part }) => part === 'test');
const libraries = [...groupBy(testSeries, ({ name }) => name.split(' ')[0]).values()];
for (const openFiles of OPEN_FILES) {
  const counts = { files: 0, shortened: 0, otherWinners: 0 };
  for (const series of libraries) {
    const releases = series.flatMap((each) => each.releases);
    await compare(releases, openFiles, counts);
  }
  console.log(openFiles, counts);
}
