import { readNumber } from './answers';
import { ExampleFile } from './examples';
import type { Lesson, LessonEngine } from './lesson';

function release(version: string): ExampleFile {
  return new ExampleFile('releases', `${version}/seats.js`);
}

const RELEASES = ['1.0', '1.1', '2.0'].map(release);
const crashedId = release('1.1').map.debugId;
const start = {
  text: new ExampleFile('releases', 'crash.txt').text,
  builds: RELEASES.map(({ path }) => path),
};

async function lineOfThrow(engine: LessonEngine, { path }: ExampleFile): Promise<number | null> {
  const original = (await engine.symbolicate(start.text, path))?.frames[0]?.original;
  return original ? original.position.line + 1 : null;
}

export const DEBUG_IDS: Lesson = {
  id: 'debug-ids',
  title: 'Debug IDs and the wrong build',
  summary: 'Every map gives an answer, and one is right',
  steps: [
    {
      title: 'The wrong map answers too',
      text: [
        'Three releases each have a `seats.js`. This crash is being read with the map of 2.0, and every frame gets a line. The first even lands on a `throw`: the wrong one.',
        'But real frames stand at calls and throws, and the others do not. Mapscope checks that, and doubts the build.',
      ],
      file: release('2.0'),
      start,
      panel: null,
      task: {
        kind: 'crash',
        ask: 'Choose a build that the frames match.',
        praise:
          'Now each frame calls the function above it. But is this the only build that matches?',
        check: ({ builds: [choice] }) =>
          choice?.winner && choice.doubts.length === 0
            ? null
            : 'The frames do not match this build. Try another, and watch their verdicts.',
      },
    },
    {
      title: 'Only an ID can tell',
      text: [
        '1.0 and 1.1 differ by a comment and some numbers. No generated position moved, so the frames match both, and the two give different lines.',
        'A debug ID, a proposed addition to the standard, settles it. The build writes one ID into the bundle and into its map, and a crash reporter sends it along. This crash came with:',
      ],
      figure: crashedId,
      file: release('1.0'),
      start,
      panel: 'map',
      task: {
        kind: 'answer',
        ask: `Find the build whose ID starts with \`${crashedId?.slice(0, 8)}\`. On which line of \`seats.ts\` was the error thrown?`,
        praise:
          'Given a report with debug IDs, such as a Sentry event, Mapscope makes this choice for you.',
        async check(typed, engine) {
          const line = readNumber(typed);
          if (line === null) return 'Type one line number, such as `12`.';
          const lines = await Promise.all(RELEASES.map((file) => lineOfThrow(engine, file)));
          const agreeing = RELEASES.filter((_, index) => lines[index] === line);
          if (agreeing.some(({ map }) => map.debugId === crashedId)) return null;
          const [other] = agreeing;
          if (other)
            return `\`${other.path}\` says so, but its debug ID starts with \`${other.map.debugId?.slice(0, 8)}\`.`;
          return 'Choose each build, and compare the `debugId` in the Map panel. Then read the first frame.';
        },
      },
    },
  ],
};
