import { comparePositions, formatPosition, START } from '../../../app/base/position';
import { ExampleFile } from './examples';
import type { Lesson } from './lesson';

const file = new ExampleFile('seats', 'seats.js');
const callee = file.find('RangeError');
const bracket = file.find('(`Only');
const crash = new ExampleFile('seats', 'crash.txt');
/** The frame that threw, without its host, so that it fits one line at any text size. */
const [, thrown = ''] = crash.text.split('\n');
const start = { text: thrown.trim().replace(/https:.*\//, '') };

export const VERDICTS: Lesson = {
  id: 'verdicts',
  title: 'Exact and approximate',
  summary: 'How far an answer can be trusted',
  steps: [
    {
      title: 'Exact, or within',
      text: [
        'A map never says how good an answer is, so Mapscope gives each a verdict. This program really crashed, and its frame is “Found”. In JSON, shown beside it, that is `exact`: a mapping starts at its very column.',
        'A position further into the same mapping is `within`, and is “Found” too. That is normal: Chrome points at the start of a call, and Safari at its `(`.',
        'To find a column, point at the Generated code. The status bar says where that mapping starts.',
      ],
      file,
      start,
      panel: 'mapping',
      task: {
        kind: 'crash',
        ask: 'Change the frame’s column to that of the `(` after `RangeError`, as Safari would print it.',
        praise:
          'No mapping starts there. The look-up went back to `RangeError`, which is on the right line.',
        check({ frames: [frame] }) {
          if (frame?.raw.column === null)
            return 'Keep a column after the line, as in `seats.js:1:30`.';
          const order = comparePositions(frame?.generated?.position ?? START, bracket);
          if (order === 0 && frame?.match === 'within') return null;
          const count = `\`RangeError\` starts at \`${formatPosition(callee)}\`, and has ${bracket.column - callee.column} letters.`;
          return `That frame is \`${frame?.match}\`. The bracket lies ${order < 0 ? 'later' : 'earlier'}: ${count}`;
        },
      },
    },
    {
      title: 'An answer in doubt',
      text: [
        'A look-up nearly always finds some mapping, even when it has too little to go on. Such an answer is `approximate`, and the screen says in what way: “Line may be off”, “Only a guess” or “Wrong release?”.',
        'Some logs keep only the line of each frame. In minified code, one line is the whole program.',
      ],
      file,
      start,
      panel: null,
      task: {
        kind: 'crash',
        ask: 'Take the column off the frame, and see where it lands.',
        praise:
          'The answer moved to the top of the file, away from the `throw`. Without its verdict it would look as good as the true one.',
        check({ frames: [frame] }) {
          if (frame?.match === 'approximate' && frame.raw.column === null) return null;
          if (frame?.raw.column === null) return 'Keep the file and its line, `seats.js:1`.';
          return 'The frame still has a column. Delete the last number and the colon before it.';
        },
      },
    },
  ],
};
