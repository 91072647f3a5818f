import { expect, test } from 'vitest';
import { hasDebugId } from '../../../../app/artifacts/builds/debug-ids';
import { engineWith } from '../../../support/engine';
import { buildTwoFileProgram, crashOf } from '../../../support/two-file-program';

const [COMMENT_ID, ID, OTHER_ID] = ['a', 'b', 'c'].map(
  (digit) => `${digit.repeat(8)}-2222-4333-8444-555555555555`,
);
const FILE = 'https://sea.test/served.js';
const PADDING = `/*${' '.repeat(5000)}*/`;
const tides = buildTwoFileProgram();
const stack = crashOf(tides.code, FILE);

const sentryEvent = (id: string) => ({
  stack,
  debug_meta: { images: [{ type: 'sourcemap', code_file: FILE, debug_id: id }] },
});

const SERVICES = {
  Sentry: [`e._sentryDebugIds[n]="${ID}"`, sentryEvent],
  Datadog: [
    `(function(c,n){})({"service":"sea","ddDebugId":"${ID}"},"DD_SOURCE_CODE_CONTEXT")`,
    (id: string) => ({ error: { stack }, _dd: { debug_ids: [{ url: FILE, id }] } }),
  ],
  PostHog: [
    `e._posthogChunkIds[n]="${ID}"`,
    (id: string) => ({
      frames: [...stack.matchAll(/:(\d+):(\d+)/g)]
        .map(([, lineno, colno]) => ({ filename: FILE, lineno, colno, chunk_id: id }))
        .reverse(),
    }),
  ],
};

/** The snippet is in the middle of the file, which indexing does not read. */
function filesWith(snippet: string, name: string, commentId?: string) {
  const comment = commentId ? `//# debugId=${commentId}` : '';
  return {
    [name]: [tides.code.split('\n')[0], PADDING, snippet, PADDING, comment].join('\n'),
    [`${name}.map`]: { ...tides.map, debugId: commentId },
  };
}

test.each(Object.entries(SERVICES))(
  "a bundle is known by %s's ID as well as by its own",
  async (_, [snippet, eventWith]) => {
    const { workspace, report } = await engineWith(filesWith(snippet, 'built.js', COMMENT_ID));
    for (const event of [eventWith(ID), sentryEvent(COMMENT_ID)]) {
      const [{ frames, builds }] = report(JSON.stringify(event)).traces;
      expect(builds).toMatchObject([{ chosen: { basis: 'debug-id' }, doubts: [] }]);
      expect(frames[0].original).toMatchObject({ function: 'levelAt', line: 2 });
    }
    const [build] = workspace.catalog.builds;
    const has = [COMMENT_ID, ID, OTHER_ID].map((id) => hasDebugId(workspace.files, build, id));
    expect(has).toEqual([true, true, false]);
  },
);

test.each(Object.entries(SERVICES))(
  "a report with another ID than %s's snippet is a doubt",
  async (_, [snippet, eventWith]) => {
    const { report } = await engineWith(filesWith(snippet, 'served.js'));
    const [{ builds }] = report(JSON.stringify(eventWith(OTHER_ID))).traces;
    expect(builds[0].doubts).toMatchObject([{ code: 'debug-id-mismatch' }]);
  },
);

test("a map may have either of its bundle's IDs, and no other", async () => {
  const doubtsWith = async (debugId: string) => {
    const files = filesWith(SERVICES.Sentry[0], 'served.js', COMMENT_ID);
    const { report } = await engineWith({ ...files, 'served.js.map': { ...tides.map, debugId } });
    return report(stack).traces[0].builds[0].doubts;
  };
  expect(await doubtsWith(ID)).toEqual([]);
  expect(await doubtsWith(OTHER_ID)).toMatchObject([{ code: 'debug-id-mismatch' }]);
});
