import { deltasOf, describeLink, signed } from './answers';
import { ExampleFile } from './examples';
import type { Lesson } from './lesson';

const file = new ExampleFile('basket', 'basket.js');
const { names } = file.map;
const lastNamed = file.segmentsOn(0).findLast((segment) => deltasOf(segment).length === 5) ?? '';
const nameDelta = deltasOf(lastNamed)[4] ?? 0;

export const NAMES: Lesson = {
  id: 'names',
  title: 'Names',
  summary: 'What a minified letter used to be',
  steps: [
    {
      title: 'One letter, two names',
      text: [
        'A minifier uses the same short names again in every function. No table could say what `t` means.',
        'So a name belongs to a position. A segment may have a fifth number, which picks an entry of the map’s `names` list.',
      ],
      file,
      start: file.find('withTax'),
      panel: 'mapping',
      task: {
        kind: 'select',
        ask: 'In the Generated editor, select a `t` that used to be `customer`.',
        praise: 'The same letter is `price` in one function and `customer` in the other.',
        check(link, pickedIn) {
          if (pickedIn === 'original') return 'Pick the letter itself, in the Generated editor.';
          if (link.original?.name === 'customer') return null;
          return `${describeLink(link)} Look at the first parameter of \`greeting\`.`;
        },
      },
    },
    {
      title: 'The fifth number',
      text: [
        'The index into `names` is a delta too. Segments without a name leave its total alone.',
        'The selected segment has the name `name`. This is the map’s list:',
      ],
      figure: names.map((name, index) => `${index} ${name}`).join('\n'),
      file,
      start: file.find('name}'),
      panel: 'mapping',
      task: {
        kind: 'answer',
        ask: `The next segment is \`${lastNamed}\`, and its fifth number is ${signed(nameDelta)}. What is its name?`,
        praise: 'A name belongs to the token there. It is not the name of the function around it.',
        async check(typed, engine) {
          const { original } = await engine.lookUp(file.find('e}`'));
          if (typed === original?.name) return null;
          const index = names.indexOf(typed);
          if (index === -1) return 'Type one of the names in the list.';
          return `That is entry ${index}. Start at the index of \`name\`, and add ${signed(nameDelta)}.`;
        },
      },
    },
  ],
};
