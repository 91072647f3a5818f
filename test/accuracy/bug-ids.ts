import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { ID_PREFIXES } from '../../app/api/known-bugs';
import { firstOwnFrame } from '../../app/api/present/frame-text';
import { groupBy } from '../../app/base/support/collections';
import { withBugIds } from '../../app/crashes/bugs/bug-id';
import { symbolicate } from '../../app/symbolicate/symbolicate';
import { engineOn } from '../support/engine';
import { type Crash, loadReleaseSeries } from './releases';

// How often one crash keeps its bug ID, and how often two crashes share one.
// Usage: npx tsx test/accuracy/bug-ids.ts [CORPUS_FOLDER]

type Identified = Awaited<ReturnType<typeof identify>>[number];

async function identify(folder: string, crashes: Crash[]) {
  const { workspace } = await engineOn([folder]);
  const identified = [];
  for (const { text, engine, call } of crashes) {
    const traces = withBugIds(workspace, (await symbolicate(workspace, text)).traces);
    const original = firstOwnFrame(traces)?.original;
    const line = `${original?.source.displayName}:${original?.position.line}`;
    identified.push({ folder, engine, call, line, id: traces[0]?.bugId ?? '' });
  }
  return identified;
}

const hasSourceId = ({ id }: Identified) => id.startsWith(ID_PREFIXES.source);

function pairsIn(crashes: Identified[], keyOf: (crash: Identified) => string) {
  return [...groupBy(crashes, keyOf).values()].flatMap((group) =>
    group.flatMap((crash, index) => group.slice(0, index).map((other) => [other, crash])),
  );
}

function printShare(title: string, part: number, whole: number) {
  console.log(`${title}: ${part} of ${whole} (${((100 * part) / whole).toFixed(1)}%)`);
}

function printSameId(title: string, pairs: Identified[][]) {
  printShare(title, pairs.filter(([a, b]) => a.id === b.id).length, pairs.length);
}

async function measureLibraries() {
  const all: Identified[] = [];
  const acrossReleases: Identified[][] = [];
  for (const { part, releases } of await loadReleaseSeries()) {
    if (part !== 'test') continue;
    let previous: Identified[] = [];
    for (const { folder, crashes } of releases) {
      const identified = await identify(folder, crashes);
      all.push(...identified);
      const keyOf = ({ engine, call }: Identified) => `${engine} ${call}`;
      acrossReleases.push(...pairsIn([...previous, ...identified], keyOf));
      previous = identified;
    }
  }
  const acrossEngines = pairsIn(all, ({ folder, call }) => `${folder} ${call}`);
  const inNode = all.filter((crash) => crash.engine === 'node' && hasSourceId(crash));
  const otherLines = pairsIn(inNode, ({ folder }) => folder).filter(([a, b]) => a.line !== b.line);
  const ids = [...groupBy(inNode, ({ folder, id }) => `${folder} ${id}`).values()];
  const shared = ids.filter((crashes) => crashes.some(({ line }) => line !== crashes[0].line));
  printShare('Crashes with an ID from the source', all.filter(hasSourceId).length, all.length);
  printSameId('Same call, two engines', acrossEngines);
  printSameId(
    'The same, both from the source',
    acrossEngines.filter((pair) => pair.every(hasSourceId)),
  );
  printSameId('Same call, neighbouring releases', acrossReleases);
  printSameId('Different lines of one release', otherLines);
  printShare('IDs that cover more than one line', shared.length, ids.length);
}

async function measureCorpus(corpus: string) {
  const all: Identified[] = [];
  const withWrongRelease: Identified[] = [];
  for (const toolChain of readdirSync(corpus)) {
    const lines = readFileSync(`${corpus}/${toolChain}/traces.jsonl`, 'utf8').trim().split('\n');
    const crashes = lines
      .map((line) => JSON.parse(line))
      .map(({ id, engine, trace }) => ({ engine, call: id.replace(/^\w+-/, ''), text: trace }));
    all.push(...(await identify(`${corpus}/${toolChain}/dist`, crashes)));
    const later = `${corpus}/${toolChain}/later-releases`;
    for (const release of existsSync(later) ? readdirSync(later) : [])
      withWrongRelease.push(...(await identify(`${later}/${release}`, crashes)));
  }
  const pairs = pairsIn(all, () => '');
  printSameId(
    'Same crash, any engine and tool chain',
    pairs.filter(([a, b]) => a.call === b.call),
  );
  printSameId(
    'Different crashes',
    pairs.filter(([a, b]) => a.call !== b.call),
  );
  const trusted = withWrongRelease.filter(hasSourceId);
  printShare('Wrong release, ID from its source', trusted.length, withWrongRelease.length);
}

await (process.argv[2] ? measureCorpus(process.argv[2]) : measureLibraries());
