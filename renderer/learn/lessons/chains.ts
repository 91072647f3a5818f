import {
  comparePositions,
  formatPosition,
  parsePosition,
  START,
  subtractOffset,
} from '../../../app/base/position';
import { readNumber } from './answers';
import { ExampleFile } from './examples';
import type { Lesson } from './lesson';

const minified = new ExampleFile('chain', 'price.min.js');
const joined = new ExampleFile('joined', 'joined.js');
const offsets = joined.map.sections?.map(({ offset }) => offset) ?? [];
const inSecondSection = joined.find('greeting');

export const CHAINS: Lesson = {
  id: 'chains',
  title: 'Chains and index maps',
  summary: 'Maps one after another, and side by side',
  steps: [
    {
      title: 'A chain',
      text: [
        'Here TypeScript made `price.js`, and terser made `price.min.js` from that. Each wrote a map of its own step only.',
        'So the answer of one map is the question for the next. Mapscope follows the chain to its end, and the bar of the panel below lists each stage that the selection passes through.',
      ],
      file: minified,
      start: minified.find('totalPrice'),
      panel: 'map',
      task: {
        kind: 'answer',
        ask: 'Select `round`. On which line of the middle file, `price.js`, does it stand?',
        praise:
          'A tool that reads only the first map stops at that line, in a file that nobody wrote.',
        async check(typed, engine) {
          const line = readNumber(typed);
          if (line === null) return 'Type one line number, such as `3`.';
          const { stages, original } = await engine.lookUp(minified.find('round'));
          if (stages[1]?.position.line === line - 1) return null;
          if (original?.position.line === line - 1)
            return 'That is its line in `price.ts`, at the end of the chain. Look one stage earlier.';
          return 'With `round` selected, find `price.js` among the stages, and read its line.';
        },
      },
    },
    {
      title: 'An index map',
      text: [
        'Two built files were joined into this one. Its map has no `mappings`. It has `sections`: each file’s own map, unchanged, with the offset where that file now starts.',
        'A look-up picks the last section that starts at or before the position, and takes the offset off: its line always, and its column only on the section’s first line. Offsets count from 0:',
      ],
      figure: offsets.map(({ line, column }) => `line ${line}, column ${column}`).join('\n'),
      file: joined,
      start: inSecondSection,
      panel: 'map',
      task: {
        kind: 'answer',
        ask: `\`greeting\` is at \`${formatPosition(inSecondSection)}\`. Which \`line:column\` is looked up in its section’s map? Count from 1.`,
        praise: 'No segment had to be written again, which makes joining files cheap.',
        check(typed) {
          const answer = parsePosition(typed);
          if (!answer) return 'Type a line and a column, such as `4:12`.';
          const offset = offsets.findLast((each) => comparePositions(each, inSecondSection) <= 0);
          const wanted = subtractOffset(inSecondSection, offset ?? START);
          if (comparePositions(answer, wanted) === 0) return null;
          if (answer.line === wanted.line)
            return 'The line is right. The offset’s column is 0, so the column stays as it is.';
          return 'It lies in the second section. Take that offset’s line off its line. The original file plays no part yet.';
        },
      },
    },
  ],
};
