import { formatPosition } from '../../../app/base/position';
import { describeLink, readNumber } from './answers';
import { ExampleFile } from './examples';
import type { Lesson } from './lesson';

const file = new ExampleFile('price', 'price.js');
const crashSite = file.find('quantity');

export const WHAT_A_MAP_IS: Lesson = {
  id: 'what-a-map-is',
  title: 'What a map is',
  summary: 'From the code that runs to the code you wrote',
  steps: [
    {
      title: 'Two texts and a list',
      text: [
        'TypeScript and terser turned the Original into the Generated code. Types, spaces and local names are gone.',
        'A source map is the way back: a JSON file that lists positions in the generated code, and where each came from. Each entry is a mapping.',
        'The `sourceMappingURL` comment names that file, and the Map panel lists its fields. The format is a standard, ECMA-426.',
      ],
      file,
      start: file.find('totalPrice'),
      panel: 'map',
      task: {
        kind: 'select',
        ask: 'In the Generated editor, select a letter that used to be `discount`.',
        praise: 'Only the map knows this. Another `n` in the same function was `item`.',
        check(link, pickedIn) {
          if (pickedIn === 'original') return 'Start from the Generated editor, as a crash does.';
          if (link.original?.name === 'discount') return null;
          return `${describeLink(link)} \`discount\` was the second parameter.`;
        },
      },
    },
    {
      title: 'A look-up',
      text: [
        'A stack trace gives a line and a column in the generated file. A look-up takes the last mapping that starts at or before them.',
        'The status bar shows the look-up for whatever you point at or select.',
      ],
      file,
      start: file.find('totalPrice'),
      panel: null,
      task: {
        kind: 'answer',
        ask: `A crash is at \`price.js:${formatPosition(crashSite)}\`. Which line of \`price.ts\` is that?`,
        praise: 'That is symbolication: one look-up for each frame of a trace.',
        async check(typed, engine) {
          const line = readNumber(typed);
          if (line === null) return 'Type one line number, such as `3`.';
          const { original } = await engine.lookUp(crashSite);
          if (original?.position.line === line - 1) return null;
          return `Move along the Generated editor until the status bar starts with \`${formatPosition(crashSite)}\`, then read what follows the arrow.`;
        },
      },
    },
  ],
};
