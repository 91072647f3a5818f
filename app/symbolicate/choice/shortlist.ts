import type { Build } from '../../artifacts/builds/build';
import type { BuildReader } from '../../artifacts/builds/open-builds';
import type { FrameInTrace } from '../fit/expectation';
import { quickWeight } from '../fit/quick-weight';

// A year of releases can hold hundreds of builds of one name, and the first few frames rule out
// nearly all of them. This is a sequential test: each frame is weighed quickly in every build that
// is left, and a build is dropped once the evidence against it is decisive.

/** A build is dropped when it is this far behind the best: a likelihood ratio of about 8,000. */
const DECISIVE_LEAD = 9;

/** An edit moves the code after it, so the last frame in the file tells most releases apart. */
function lastInFileFirst({ frame: a }: FrameInTrace, { frame: b }: FrameInTrace): number {
  return (b.line ?? 0) - (a.line ?? 0) || (b.column ?? 0) - (a.column ?? 0);
}

/** The builds that are not ruled out, and always a runner-up, each with its quick score. */
export function shortlist(
  reader: BuildReader,
  builds: readonly Build[],
  evidence: readonly FrameInTrace[],
): ReadonlyMap<Build, number> {
  let contenders = builds.map((build) => ({ build, score: 0 }));
  for (const item of evidence.toSorted(lastInFileFirst)) {
    for (const contender of contenders)
      contender.score += quickWeight(reader, contender.build, evidence, item);
    contenders.sort((a, b) => b.score - a.score);
    // Being behind is not enough, since a bundle gives stronger evidence than a map alone.
    const cutOff = Math.min((contenders[0]?.score ?? 0) - DECISIVE_LEAD, 0);
    contenders = contenders.filter(({ score }, place) => score >= cutOff || place === 1);
  }
  return new Map(contenders.map(({ build, score }) => [build, score]));
}
