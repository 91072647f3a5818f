import { getOrCompute } from '../../app/base/support/lazy';
import { splitMessage } from '../../app/reports/js-engines/message';
import { engineOn } from '../support/engine';
import type { ReleaseSeries } from './releases';
import { byStatement } from './trace-variants';

// Engines report different tokens for the same fault. This checks that they all give the same
// source line.

export class LineCounts {
  crashes = 0;
  same = 0;
  approximate = 0;
  /** Trusted, and not the line of V8's frame. */
  other = 0;
}

/** By engine: how the innermost frame of each crash compares with that of the same call in Node. */
export async function compareLines(allSeries: ReleaseSeries[], onMiss = (_details: object) => {}) {
  const countsByName = new Map<string, LineCounts>();
  for (const release of allSeries.flatMap(({ releases }) => releases)) {
    const { report } = await engineOn([release.folder], { reach: 'opened-only' });
    const answers = [...release.crashes, ...byStatement(release)].map((crash) => {
      const [{ frames, message }] = report(crash.text).traces;
      const frame = frames.find(({ generated }) => generated.file?.includes('example.com'));
      return { crash, frame, key: `${crash.call} ${splitMessage(message).errorClass}` };
    });
    const ofNode = answers.filter(({ crash, frame }) => crash.engine === 'node' && frame?.original);
    const wanted = new Map(ofNode.map((answer) => [answer.key, answer]));
    for (const { crash, frame, key } of answers) {
      const inNode = wanted.get(key);
      if (!inNode || crash.engine === 'node' || !frame?.original) continue;
      const { source, line } = inNode.frame.original;
      const isSame = frame.original.source === source && frame.original.line === line;
      const outcome = frame.match === 'approximate' ? 'approximate' : isSame ? 'same' : 'other';
      const counts = getOrCompute(countsByName, crash.engine, () => new LineCounts());
      counts.crashes++;
      counts[outcome]++;
      if (outcome === 'other') onMiss({ release, crash, frame, inNode });
    }
  }
  return countsByName;
}
