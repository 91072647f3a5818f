import type { Link } from '../../../app/api/views';
import type { ReasonCode } from '../../../app/base/reason-codes';
import { describeLink, readNumber } from './answers';
import { ExampleFile } from './examples';
import type { Lesson } from './lesson';

const file = new ExampleFile('user', 'user.js');

function isBecause({ reasons }: Link, code: ReasonCode): boolean {
  return reasons.some((reason) => reason.code === code);
}

export const NULL_MAPPINGS: Lesson = {
  id: 'null-mappings',
  title: 'Null mappings and helpers',
  summary: 'Code that nobody wrote, in down-levelled async',
  steps: [
    {
      title: 'A function becomes a machine',
      text: [
        'ES5 has no `async`. TypeScript rewrites the function as a `switch`, which is left at each `await` and entered again at the next `case`.',
        'Your code is cut into pieces, and the map still finds each one. Pretty-print, the `{}` button over the Generated code, makes them easier to see.',
      ],
      file,
      start: file.find('fetch'),
      panel: null,
      task: {
        kind: 'answer',
        ask: 'Select `json` in the Original editor. Which `case` did that call land in?',
        praise: '`case 0` runs up to the first `await`. `case 1` carries on with its result.',
        check(typed) {
          const before = file.text.slice(0, file.find('json').column);
          const wanted = Number([...before.matchAll(/case (\d+):/g)].at(-1)?.[1]);
          const answer = readNumber(typed.replace(/^case|:$/g, ''));
          if (answer === wanted) return null;
          return 'Find the highlight in the Generated editor, and type the number of the nearest `case` before it.';
        },
      },
    },
    {
      title: 'Helpers',
      text: [
        'To drive that `switch`, TypeScript adds two helpers, `__awaiter` and `__generator`. Here they are most of the file, and terser has shortened their names.',
        'They have no source, and the map says nothing about them. A frame in a helper shows “No source” (`unmapped` in JSON), and that is the right answer.',
      ],
      file,
      start: file.find('loadUser'),
      panel: null,
      task: {
        kind: 'select',
        ask: 'Select any code of a helper.',
        praise: 'No mapping starts at or before this position, so there is nothing to find.',
        check(link) {
          if (isBecause(link, 'no-mapping')) return null;
          if (link.original) return `${describeLink(link)} The helpers stand before \`loadUser\`.`;
          return 'The build added that too, but it is no helper. They stand before `loadUser`.';
        },
      },
    },
    {
      title: 'Saying “no source”',
      text: [
        'A mapping runs until the next one starts. Code added in the middle of yours would be blamed on whatever came before it.',
        'A null mapping prevents that. It is a segment with one number, the generated column. It means that from here on there is no source. The editor hatches such code.',
      ],
      file,
      start: file.find('fetch'),
      panel: 'mapping',
      task: {
        kind: 'select',
        ask: 'Select code inside the generated `loadUser` that has a null mapping.',
        praise: 'The Mapping panel shows a segment of one number. It ends the mapping before it.',
        check(link) {
          if (isBecause(link, 'null-mapping')) return null;
          const what = link.original ? describeLink(link) : 'That code has no mapping at all.';
          return `${what} Try the parts of \`loadUser\` that you did not write, such as its \`switch\`.`;
        },
      },
    },
  ],
};
