import type { Frame } from '../../api/report';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { type Destination, followSource } from '../../artifacts/lookup/follow-chain';
import { attempt, type Reason } from '../../base/failure';
import { formatPosition, START } from '../../base/position';
import type { RawFrame } from '../../reports/raw-trace';
import type { FileBuild } from '../choice/choose-builds';
import { nameFromOriginal, UNNAMED } from '../naming/name-function';
import { toFrame } from '../to-frames';
import { doubtAboutVersion } from '../verdicts/judge-version';
import type { Verdict } from '../verdicts/verdict';
import { findSources, rivalBundle } from './find-sources';
import type { SourceMatch, SourcePosition } from './match-source';

const ALREADY_ORIGINAL: Reason = {
  code: 'already-original',
  text: 'This frame already names a source file, so its position is used unchanged.',
};

function destinationOf({ stage, source }: SourceMatch, { position }: SourcePosition): Destination {
  const place = { stage, source, position, name: null };
  // Node's --enable-source-maps follows one map, and the source may have another.
  return followSource(place) ?? place;
}

/**
 * A doubt if another source fits equally well, and has another name or other code on a frame's
 * line.
 */
function doubtAboutRivals(
  openBuilds: OpenBuilds,
  best: SourceMatch,
  rivals: SourceMatch[],
): Reason | null {
  const codeOf = ({ stage, source, positions }: SourceMatch): string => {
    const text = stage.original(source);
    const lines = positions().map(({ position }) => text.ok && text.value.line(position.line));
    return [source.displayName, ...lines].join('\n');
  };
  const rival = rivals.find((other) => codeOf(other) !== codeOf(best));
  if (!rival) return null;
  const [first, second] = [best, rival].map(
    ({ source, build }) => `${source.displayName} of ${openBuilds.nameOf(build)}`,
  );
  const text = `It could be ${first} or ${second}. Open only the build that crashed, or get the trace with its full paths.`;
  return { code: 'source-tie', text };
}

function doubtAboutBundle(
  openBuilds: OpenBuilds,
  choice: FileBuild,
  match: SourceMatch,
): Reason | null {
  const bundle = rivalBundle(choice, match);
  if (!bundle) return null;
  const text = `The bundle ${openBuilds.nameOf(bundle)} has the same name, and the frames could be in another release of it. Get the trace with its full paths.`;
  return { code: 'source-or-bundle', text };
}

function doubtAboutPositions({ source, positions }: SourceMatch): Reason | null {
  const unmapped = positions().find(({ isMapped }) => !isMapped);
  if (!unmapped) return null;
  const text = `No generated code is mapped to ${formatPosition(unmapped.position)} of ${source.displayName}. The trace may be from another release, or from a dev server that compiled the file. Open the build that crashed.`;
  return { code: 'source-position', text };
}

function doubtAboutColumn({ raw }: SourcePosition): Reason | null {
  if (raw.column) return null;
  const text = 'It has no column, so the function is the one in which its line begins.';
  return { code: 'no-column', text };
}

function pastSourceEnd({ source }: SourceMatch, { position }: SourcePosition): Verdict {
  const text = `The frame names the source ${source.displayName}, which has no position ${formatPosition(position)} in the open build. Open the release that crashed.`;
  return { match: 'unresolved', reasons: [{ code: 'past-source-end', text }] };
}

function framesOfFile(openBuilds: OpenBuilds, choice: FileBuild, matches: SourceMatch[]): Frame[] {
  const [match, ...rivals] = matches;
  if (!match) return [];
  const fileDoubts = [
    doubtAboutVersion(openBuilds, choice, match.build),
    doubtAboutPositions(match),
    doubtAboutRivals(openBuilds, match, rivals),
    doubtAboutBundle(openBuilds, choice, match),
  ];
  return match.positions().map((each): Frame => {
    const doubts = [...fileDoubts, doubtAboutColumn(each)].flatMap((doubt) => doubt ?? []);
    const verdict: Verdict = each.exists
      ? {
          match: doubts.length > 0 ? 'approximate' : 'exact',
          reasons: [ALREADY_ORIGINAL, ...doubts],
        }
      : pastSourceEnd(match, each);
    const place = each.exists ? destinationOf(match, each) : null;
    const naming = place ? nameFromOriginal(openBuilds.parser, place) : UNNAMED;
    const { build } = match;
    const located = { raw: each.raw, build, mappingPath: null, verdict, isBuildInDoubt: false };
    // The window needs a generated position to open a frame, so use the nearest mapping's.
    const position = each.mapping?.start ?? START;
    const generated = place && { build: build.id, position };
    return { ...toFrame(located, place, naming, false), generated };
  });
}

/** Answers the frames that already name a source, as when DevTools or Node has mapped the trace. */
export function originalFrames(
  openBuilds: OpenBuilds,
  choices: readonly FileBuild[],
): Map<RawFrame, Frame> {
  const frames = attempt(() =>
    [...findSources(openBuilds, choices)].flatMap(([choice, matches]) =>
      framesOfFile(openBuilds, choice, matches),
    ),
  );
  // An error from a damaged map is ignored here. It is reported if that build is chosen.
  return new Map(frames.ok ? frames.value.map((frame) => [frame.raw, frame]) : []);
}
