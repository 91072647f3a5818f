import { formatCount } from '../../app/base/wording/quantities';
import { type FrameCounts, measure, SETTINGS } from './measure';
import { loadReleaseSeries } from './releases';
import { compareLines } from './same-line';

// Prints the tables of docs/measurements.md, from the libraries that the weights have not seen.

const percent = (part: number, whole: number) => `${((100 * part) / whole).toFixed(1)}%`;

function printTable(head: string[], rows: string[][]) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`${lines.join('\n')}\n`);
}

function printCounts(title: string, countsByName: Array<[string, FrameCounts]>) {
  const head = ['Frames', 'Own: doubted', 'Own: confirmed', 'Next: moved', 'Next: trusted, wrong'];
  const rows = countsByName.map(([name, counts]) => [
    name,
    formatCount(counts.frames),
    ...[
      counts.doubted,
      counts.confirmed,
      counts.moved,
      counts.trustedWrong,
      counts.confirmedWrong,
    ].map((count) => percent(count, counts.frames)),
  ]);
  printTable([title, ...head, 'Next: confirmed, wrong'], rows);
}

const allSeries = (await loadReleaseSeries()).filter(({ part }) => part === 'test');
const countsByName = await measure(allSeries);
printCounts(
  'What is open',
  SETTINGS.map(({ name }) => [name, countsByName.get(name)]),
);
const prefix = `${SETTINGS[0].name}: `;
printCounts(
  'Engine',
  [...countsByName]
    .filter(([name]) => name.startsWith(prefix))
    .map(([name, counts]) => [name.slice(prefix.length), counts]),
);
printTable(
  ['Engine', 'Crashes', "Node's line", 'Approximate', 'Trusted, another line'],
  [...(await compareLines(allSeries))].map(([engine, { crashes, same, approximate, other }]) => [
    engine,
    formatCount(crashes),
    ...[same, approximate, other].map((count) => percent(count, crashes)),
  ]),
);
