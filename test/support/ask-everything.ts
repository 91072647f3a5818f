import { unwrap } from '../../app/base/failure';
import { answerCall } from '../../app/engine/engine';
import { LocalEngine } from '../../main/engine/local-engine';

// A script that makes the window's engine calls on the first build in a path, and prints the
// outcome of each.

const engine = new LocalEngine();
unwrap(await engine.open(process.argv[2], 'artifacts'));
const { workspace } = engine;
const build = workspace.catalog.builds[0].id;
const [{ key: source }] = unwrap(await answerCall(workspace, 'listSources', { build }));
const position = { line: 0, column: 0 };
const request = {
  ...{ build, source, position, around: position, at: 0, from: 0, count: 10, onlyIfQuick: false },
  span: { start: position, end: { line: 50, column: 0 } },
};
const METHODS = [
  ...['entryOf', 'excerpt', 'pieces', 'linkFromGenerated', 'linkFromOriginal'],
  ...['linkFromSource', 'segmentPage', 'segmentAnatomy', 'mapOutline', 'size', 'validate'],
];
for (const method of METHODS) {
  const reply = await answerCall(workspace, method, request);
  console.log(`${method}: ${reply.ok ? 'answered' : reply.error.code}`);
}
