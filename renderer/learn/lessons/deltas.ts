import {
  comparePositions,
  formatPosition,
  type Position,
  parsePosition,
} from '../../../app/base/position';
import { columnOfLast, deltasOf, signed } from './answers';
import { ExampleFile } from './examples';
import type { Lesson } from './lesson';

const file = new ExampleFile('area', 'area.js');

/** Where the last of some segments of line 2 starts. */
function startOfLastSegment(segments: readonly string[]): Position {
  return { line: 1, column: columnOfLast(segments) };
}

const opening = file.segmentsOn(1).slice(0, 4);
const sum = startOfLastSegment(opening);
const beforeSemicolon = startOfLastSegment(file.segmentsOn(1));
const afterSemicolon = file.segmentsOn(2)[0] ?? '';

function tabulate(segment: string): string {
  const deltas = deltasOf(segment).map((delta) => signed(delta).padStart(3));
  return `${segment.padEnd(5)}${deltas.join(' ')}`;
}

export const DELTAS: Lesson = {
  id: 'deltas',
  title: 'Deltas and lines',
  summary: 'Each number is a step from the last',
  steps: [
    {
      title: 'Running totals',
      text: [
        'A segment has one, four or five numbers. These have four: the generated column, an index into the map’s `sources`, the original line and the original column.',
        'Each is a delta, added to a running total of its own. That keeps them small. Generated line 2 begins like this:',
      ],
      figure: opening.map(tabulate).join('\n'),
      file,
      start: file.find('const'),
      panel: 'segments',
      task: {
        kind: 'select',
        ask: `Add up the first column of numbers. Select the code on generated line 2 where \`${opening.at(-1)}\` starts.`,
        praise: `The total is ${sum.column}. Maps count from 0 and editors from 1, so it shows as \`${formatPosition(sum)}\`.`,
        check({ generatedSpans: [span] }) {
          if (span?.start.line !== sum.line) return 'Stay on line 2 of the Generated editor.';
          const order = comparePositions(span.start, sum);
          if (order === 0) return null;
          return `That segment starts after ${span.start.column} characters. Your total lies further ${order < 0 ? 'right' : 'left'}.`;
        },
      },
    },
    {
      title: 'A semicolon',
      text: [
        'No number gives the generated line. A `,` stands between segments, and a `;` starts the next line.',
        'A `;` sets the generated column back to 0, and nothing else. The other totals carry on, so a new line often starts with a large step back.',
        'The last segment of line 2 is selected. It marks the line’s end, and covers no code. The next is:',
      ],
      figure: tabulate(afterSemicolon),
      file,
      start: beforeSemicolon,
      panel: 'mapping',
      task: {
        kind: 'answer',
        ask: `Which \`line:column\` of \`area.ts\` does \`${afterSemicolon}\` lead to? Count from 1, as the status bar does.`,
        praise:
          'Every total depends on all that came before. One wrong digit can move the rest of the file.',
        async check(typed, engine) {
          const answer = parsePosition(typed);
          if (!answer) return 'Type a line and a column, such as `4:12`.';
          const link = await engine.lookUp(file.find('return'));
          const wanted = link.original?.position;
          if (wanted && comparePositions(answer, wanted) === 0) return null;
          if (answer.line + 1 === wanted?.line && answer.column + 1 === wanted.column)
            return 'Those are the map’s own totals, which count from 0. Add 1 to each.';
          const before = (await engine.lookUp(beforeSemicolon)).original?.position;
          return `The segment before leads to \`${before && formatPosition(before)}\`. Add the third number to its line, and the fourth to its column.`;
        },
      },
    },
  ],
};
