import { formatCount } from '../../app/base/wording/quantities';
import { measure, SETTINGS, type Tally } from './measure';
import { loadHistories } from './releases';
import { compareLines } from './same-line';

// Prints the tables of docs/measurements.md, from the libraries that the weights have not seen.

const percent = (part: number, whole: number) => `${((100 * part) / whole).toFixed(1)}%`;

function printTable(head: string[], rows: string[][]) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`${lines.join('\n')}\n`);
}

function printTallies(title: string, tallies: Array<[string, Tally]>) {
  const head = ['Frames', 'Own: doubted', 'Own: confirmed', 'Next: moved', 'Next: trusted, wrong'];
  const rows = tallies.map(([name, tally]) => [
    name,
    formatCount(tally.frames),
    ...[tally.doubted, tally.confirmed, tally.moved, tally.trustedWrong, tally.confirmedWrong].map(
      (count) => percent(count, tally.frames),
    ),
  ]);
  printTable([title, ...head, 'Next: confirmed, wrong'], rows);
}

const histories = (await loadHistories()).filter(({ part }) => part === 'test');
const tallies = await measure(histories);
printTallies(
  'What is open',
  SETTINGS.map(({ name }) => [name, tallies.get(name)]),
);
const prefix = `${SETTINGS[0].name}: `;
printTallies(
  'Engine',
  [...tallies]
    .filter(([name]) => name.startsWith(prefix))
    .map(([name, tally]) => [name.slice(prefix.length), tally]),
);
printTable(
  ['Engine', 'Crashes', "Node's line", 'Approximate', 'Trusted, another line'],
  [...(await compareLines(histories))].map(([engine, { crashes, same, approximate, other }]) => [
    engine,
    formatCount(crashes),
    ...[same, approximate, other].map((count) => percent(count, crashes)),
  ]),
);
