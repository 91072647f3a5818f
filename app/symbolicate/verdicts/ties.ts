import type { Tie } from '../../api/report';
import type { Build } from '../../artifacts/builds/build';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { versionOf } from '../../artifacts/builds/versions';
import { followFrame } from '../../artifacts/lookup/follow-frame';
import type { Stage } from '../../artifacts/lookup/stage';
import type { Reason } from '../../base/failure';
import { compareNaturally } from '../../base/text/natural-order';
import { lastPart } from '../../base/text/paths';
import { formatCount } from '../../base/wording/quantities';
import type { RawFrame } from '../../reports/raw-trace';
import type { MatchedBuild } from '../choice/choose-builds';
import { positionInBundle } from '../fit/interpretation';

// What to say when several builds fit a file equally well.

/**
 * A build's answers as strings to compare: the files and line numbers, and the code on those lines.
 */
interface ComparableAnswers {
  readonly lines: string;
  readonly code: string;
}

function answersIn(stage: Stage, frames: readonly RawFrame[]): ComparableAnswers {
  const answers = frames.map((frame) => {
    const place = followFrame(stage, frame).destination;
    if (!place) return { line: null, code: null };
    const { source, position } = place;
    const file = place.stage.original(source);
    const text = file.ok ? file.value.line(position.line).trim() : position.line;
    return {
      line: `${source.displayName}:${position.line}`,
      code: `${lastPart(source.displayName)} ${text}`,
    };
  });
  return {
    lines: answers.map(({ line }) => line).join('\n'),
    code: answers.map(({ code }) => code).join('\n'),
  };
}

/** How many characters on each side of a frame stand for its code in a bundle with no map. */
const BUNDLE_REACH = 80;

/** Null if the build lacks what `matched` has: a usable map, or else a bundle. */
function answersOf(
  openBuilds: OpenBuilds,
  { stage, frames, winner }: MatchedBuild,
  build: Build,
): ComparableAnswers | null {
  if (stage) {
    const own = openBuilds.stageOf(build);
    return own.ok ? answersIn(own.value, frames) : null;
  }
  const bundle = openBuilds.bundleOf(build);
  if (!bundle) return null;
  const code = frames.map((frame) =>
    bundle.peek(positionInBundle(bundle, frame, winner.fit.interpretation), BUNDLE_REACH),
  );
  return { lines: '', code: JSON.stringify(code) };
}

function toTie(openBuilds: OpenBuilds, builds: readonly Build[]): Tie {
  const labels = builds.map((build) => versionOf(openBuilds, build));
  const areLabelled = !labels.includes(null) && new Set(labels).size > 1;
  const names = builds.map((build, at) => (areLabelled && labels[at]) || openBuilds.nameOf(build));
  const releases = [...new Set(names)].sort(compareNaturally);
  const [first, last] = [releases[0], releases.at(-1)];
  const range =
    releases.length > 2
      ? `${formatCount(releases.length)} releases, from ${first} to ${last},`
      : `${areLabelled ? 'Releases ' : ''}${first} and ${last}`;
  const releaseNames = new Set(builds.map((build) => openBuilds.releaseOf(build).name));
  return {
    releases,
    releaseNames: [...releaseNames].sort(compareNaturally),
    text: `${range} match equally well and give the same code.`,
  };
}

export interface JudgedTie {
  /** The builds that tie, where all give the same code. */
  readonly tie: Tie | null;
  readonly doubt: Reason | null;
}

export function judgeTie(openBuilds: OpenBuilds, matched: MatchedBuild): JudgedTie {
  const { ranking, winner } = matched;
  const own = ranking.leaders.length > 1 && answersOf(openBuilds, matched, winner.build);
  if (!own) return { tie: null, doubt: null };
  const agreeing = [winner.build];
  let hasOtherLines = false;
  for (const { build } of ranking.leaders.slice(1)) {
    const rival = answersOf(openBuilds, matched, build);
    if (!rival) continue;
    const { lines, code } = rival;
    if (code !== own.code) {
      const text = `${openBuilds.nameOf(winner.build)} and ${openBuilds.nameOf(build)} match equally well, and give different answers. Choose the one that crashed.`;
      return { tie: null, doubt: { code: 'build-tie', text } };
    }
    agreeing.push(build);
    hasOtherLines ||= lines !== own.lines;
  }
  const tie = agreeing.length > 1 ? toTie(openBuilds, agreeing) : null;
  if (!tie || !hasOtherLines) return { tie, doubt: null };
  const text = `${tie.text} The line numbers or folders differ between them, so choose the one that crashed.`;
  return { tie, doubt: { code: 'build-tie', text } };
}
