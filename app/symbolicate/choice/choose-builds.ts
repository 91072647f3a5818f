import type { Correction, FileDecision } from '../../api/report';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import type { WantedFile } from '../../artifacts/builds/wanted-file';
import type { Stage } from '../../artifacts/lookup/stage';
import { attempt, type Reason } from '../../base/failure';
import { isFetchedPath } from '../../base/fetched-paths';
import { getOrCompute } from '../../base/support/lazy';
import type { TraceWithRelated } from '../../reports/crashes';
import { isByteOffset, isRuntimeFrame } from '../../reports/frame-position';
import type { RawFrame } from '../../reports/raw-trace';
import { findCorrection } from '../fit/correction';
import { evidenceSourceOf } from '../fit/evidence-source';
import { evidenceFramesOf, type FrameInTrace } from '../fit/expectation';
import { fitOf } from '../fit/fit';
import { interpretedPosition } from '../fit/interpretation';
import { findMapMismatch } from '../fit/map-mismatch';
import { dropOtherFilesOfSameName, preferOneRelease } from './across-files';
import { rankByEvidence } from './by-evidence';
import { candidateTiers } from './candidates';
import { explainMissing, withFetchFailure } from './explain-missing';
import { type Ranking, rank, type ScoredBuild } from './rank';

/** The frames of a trace that are in one generated file. */
export interface FileFrames extends WantedFile {
  /** Identifies the file in the user's saved choices. */
  readonly key: string;
  readonly frames: RawFrame[];
  /**
   * The frames that are scored: this trace's frames with a column, then those of related traces.
   */
  readonly evidence: FrameInTrace[];
}

/** A file and the build that won for it, whether or not that build has a usable map. */
export interface MatchedBuild extends FileFrames {
  readonly winner: ScoredBuild;
  readonly ranking: Ranking;
  readonly stage: Stage | null;
  /**
   * `trace` if the frames do not fit the build, and `map` if the map does not line up with the
   * bundle.
   */
  readonly misfit: 'trace' | 'map' | null;
  readonly correction: Correction | null;
  readonly isCorrected: boolean;
}

export interface ChosenBuild extends MatchedBuild {
  readonly kind: 'chosen';
  readonly stage: Stage;
}

/** No frame in this file can be looked up. */
export interface MissingBuild extends FileFrames {
  readonly kind: 'missing';
  readonly reason: Reason;
  readonly ranking: Ranking;
  /** Set if only the map is missing. The bundle can still show which release crashed, and where. */
  readonly bundleOnly?: MatchedBuild;
}

export type FileBuild = ChosenBuild | MissingBuild;

export function matchedBuildOf(choice: FileBuild): MatchedBuild | undefined {
  return choice.kind === 'chosen' ? choice : choice.bundleOnly;
}

function fileKey({ file, debugId }: RawFrame): string {
  return file && debugId ? `${file} ${debugId}` : file || debugId || '';
}

function groupByFile({ trace, relatedTraces }: TraceWithRelated): FileFrames[] {
  const files = new Map<string, FileFrames>();
  for (const frame of trace.frames.filter((each) => !isRuntimeFrame(each))) {
    const { file: url, debugId = null } = frame;
    const key = fileKey(frame);
    const file = getOrCompute(files, key, () => ({
      key,
      url,
      debugId,
      release: trace.release,
      frames: [],
      evidence: [],
    }));
    file.frames.push(frame);
  }
  for (const item of evidenceFramesOf([trace, ...relatedTraces]))
    if (!isRuntimeFrame(item.frame)) files.get(fileKey(item.frame))?.evidence.push(item);
  return [...files.values()];
}

function rankFile(
  openBuilds: OpenBuilds,
  file: FileFrames,
  decision: FileDecision | undefined,
): Ranking {
  const ranking = rank(openBuilds, candidateTiers(openBuilds, file), file.evidence);
  const build = decision?.build === undefined ? undefined : openBuilds.catalog.byId(decision.build);
  if (!build) return ranking;
  const others = [...ranking.leaders, ...ranking.others].filter((other) => other.build !== build);
  return {
    leaders: [{ build, basis: 'override', fit: fitOf(openBuilds, build, file.evidence) }],
    others,
  };
}

/**
 * A debug ID proves the build, but the file may have been edited later, so a very poor fit still
 * counts.
 */
function isMisfit({ basis, fit }: ScoredBuild): boolean {
  return basis === 'debug-id' ? fit.isVeryPoor : fit.isPoor;
}

/** Undefined if there is no bundle, or the frames are not positions in its text. */
function matchBundleOnly(
  openBuilds: OpenBuilds,
  file: FileFrames,
  ranking: Ranking,
  winner: ScoredBuild,
): MatchedBuild | undefined {
  if (file.frames.some(isByteOffset) || !openBuilds.bundleOf(winner.build)) return undefined;
  const misfit = isMisfit(winner) ? 'trace' : null;
  return { ...file, winner, ranking, stage: null, misfit, correction: null, isCorrected: false };
}

function diagnose(
  openBuilds: OpenBuilds,
  stage: Stage,
  winner: ScoredBuild,
  evidence: FrameInTrace[],
): Pick<ChosenBuild, 'misfit' | 'correction'> {
  const { build, fit } = winner;
  const source = evidenceSourceOf(openBuilds, build, evidence);
  const correction = source && findCorrection(source, stage.text(), evidence, fit);
  if (correction || isMisfit(winner)) return { misfit: 'trace', correction };
  const positions = evidence.map(({ frame }) =>
    interpretedPosition(stage, frame, fit.interpretation),
  );
  const mismatch = findMapMismatch(stage, positions);
  return { misfit: mismatch && 'map', correction: mismatch?.correction ?? null };
}

function toFileBuild(
  openBuilds: OpenBuilds,
  file: FileFrames,
  ranking: Ranking,
  decision: FileDecision | undefined,
): FileBuild {
  const [winner] = ranking.leaders;
  if (!winner)
    return { ...file, kind: 'missing', ranking, reason: explainMissing(openBuilds, file) };
  const stage = openBuilds.stageOf(winner.build);
  if (!stage.ok) {
    const isLocal = !isFetchedPath(winner.build.id);
    const reason = isLocal ? withFetchFailure(openBuilds, file, stage.error) : stage.error;
    const bundleOnly = matchBundleOnly(openBuilds, file, ranking, winner);
    return { ...file, kind: 'missing', ranking, reason, bundleOnly };
  }
  // This runs for every stack of a log, and a spread here is slow in V8.
  const { key, url, debugId, release, frames, evidence } = file;
  const { misfit, correction } = diagnose(openBuilds, stage.value, winner, evidence);
  return {
    kind: 'chosen',
    key,
    url,
    debugId,
    release,
    frames,
    evidence,
    winner,
    ranking,
    stage: stage.value,
    misfit,
    correction,
    isCorrected: correction !== null && decision?.correct === true,
  };
}

/** For each file that has no build yet, looks for one by fit alone. Other choices are unchanged. */
export function chooseByEvidence(
  openBuilds: OpenBuilds,
  choices: readonly FileBuild[],
): FileBuild[] {
  const taken = new Set(
    choices.flatMap((choice) => (choice.kind === 'chosen' ? choice.winner.build : [])),
  );
  return choices.map((choice) => {
    if (choice.kind === 'chosen') return choice;
    const found = attempt(() => {
      const ranking = rankByEvidence(openBuilds, choice, choice.evidence, taken);
      if (ranking.leaders.length === 0) return choice;
      return toFileBuild(openBuilds, choice, ranking, undefined);
    });
    return found.ok && found.value.kind === 'chosen' ? found.value : choice;
  });
}

/** Finds the build of each file in a trace: by debug ID, then by path, then by fit. */
export function chooseBuilds(
  openBuilds: OpenBuilds,
  printed: TraceWithRelated,
  decide: (file: FileFrames, files: readonly FileFrames[]) => FileDecision | undefined = () =>
    undefined,
): FileBuild[] {
  const files = groupByFile(printed);
  const decisions = new Map(files.map((file) => [file, decide(file, files)]));
  const ranked = files.map((file) => ({
    file,
    ranking: rankFile(openBuilds, file, decisions.get(file)),
  }));
  return preferOneRelease(dropOtherFilesOfSameName(ranked)).map(({ file, ranking }) => {
    const choice = attempt(() => toFileBuild(openBuilds, file, ranking, decisions.get(file)));
    return choice.ok ? choice.value : { ...file, kind: 'missing', ranking, reason: choice.error };
  });
}
