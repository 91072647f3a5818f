import type { Correction, FileDecision } from '../../api/report';
import { attempt, type Reason } from '../../failure';
import { type Clue, cluesOf } from '../../fit/clue';
import { findCorrection } from '../../fit/correction';
import { fitOf } from '../../fit/fit';
import { findMapMismatch } from '../../fit/map-mismatch';
import { positionIn } from '../../lookup/follow-frame';
import type { Stage } from '../../lookup/stage';
import { isFetchedPath } from '../../remote/fetched-paths';
import type { TraceWithKin } from '../../report/crashes';
import { isRuntimeFrame } from '../../report/frame-position';
import type { RawFrame } from '../../report/raw-trace';
import { remember } from '../../support/lazy';
import type { Workspace } from '../../workspace/workspace';
import { dropNamesakes, preferOneRelease } from './across-files';
import { candidateTiers, type Sought } from './candidates';
import { explainMissing, withFetchFailure } from './explain-missing';
import { type Contender, type Ranking, rank } from './rank';

/** The frames of a trace that are in one generated file. */
export interface FileFrames extends Sought {
  /** Names the file in a person's decisions. */
  readonly key: string;
  readonly frames: RawFrame[];
  /** Those of the rest of the crash too. */
  readonly clues: Clue[];
}

export interface Chosen extends FileFrames {
  readonly kind: 'chosen';
  readonly winner: Contender;
  readonly ranking: Ranking;
  readonly stage: Stage;
  /** What is wrong between the trace, the bundle and the map. */
  readonly misfit: 'trace' | 'map' | null;
  readonly correction: Correction | null;
  readonly isCorrected: boolean;
}

export interface Missing extends FileFrames {
  readonly kind: 'missing';
  readonly reason: Reason;
  readonly ranking: Ranking;
}

export type Choice = Chosen | Missing;

function fileKey({ file, debugId }: RawFrame): string {
  return [file, debugId].filter(Boolean).join(' ');
}

function groupByFile({ trace, kin }: TraceWithKin): FileFrames[] {
  const files = new Map<string, FileFrames>();
  for (const frame of trace.frames.filter((each) => !isRuntimeFrame(each))) {
    const { file: url, debugId = null } = frame;
    const key = fileKey(frame);
    const file = remember(files, key, () => ({
      key,
      url,
      debugId,
      release: trace.release,
      frames: [],
      clues: [],
    }));
    file.frames.push(frame);
  }
  for (const clue of cluesOf([trace, ...kin]))
    if (!isRuntimeFrame(clue.frame)) files.get(fileKey(clue.frame))?.clues.push(clue);
  return [...files.values()];
}

function rankFile(
  workspace: Workspace,
  file: FileFrames,
  decision: FileDecision | undefined,
): Ranking {
  const ranking = rank(workspace, candidateTiers(workspace, file), file.clues);
  const build = decision?.build === undefined ? undefined : workspace.catalog.byId(decision.build);
  if (!build) return ranking;
  const others = [...ranking.leaders, ...ranking.others].filter((other) => other.build !== build);
  return {
    leaders: [{ build, basis: 'override', fit: fitOf(workspace, build, file.clues) }],
    others,
  };
}

function diagnose(
  workspace: Workspace,
  stage: Stage,
  { basis, fit }: Contender,
  clues: Clue[],
): Pick<Chosen, 'misfit' | 'correction'> {
  const correction = findCorrection(stage, workspace.parser, clues, fit);
  // A debug ID proves the build. It does not prove that nothing moved the positions afterwards.
  if (correction || (fit.isPoor && basis !== 'debug-id')) return { misfit: 'trace', correction };
  const positions = clues.map(({ frame }) => positionIn(stage, frame));
  const mismatch = findMapMismatch(stage, positions);
  return { misfit: mismatch && 'map', correction: mismatch?.correction ?? null };
}

function settle(
  workspace: Workspace,
  file: FileFrames,
  ranking: Ranking,
  decision: FileDecision | undefined,
): Choice {
  const [winner] = ranking.leaders;
  if (!winner)
    return { ...file, kind: 'missing', ranking, reason: explainMissing(workspace, file) };
  const stage = workspace.stageOf(winner.build);
  if (!stage.ok) {
    const isLocal = !isFetchedPath(winner.build.id);
    const reason = isLocal ? withFetchFailure(workspace, file, stage.error) : stage.error;
    return { ...file, kind: 'missing', ranking, reason };
  }
  const diagnosis = diagnose(workspace, stage.value, winner, file.clues);
  const isCorrected = diagnosis.correction !== null && decision?.correct === true;
  return {
    ...file,
    kind: 'chosen',
    winner,
    ranking,
    stage: stage.value,
    ...diagnosis,
    isCorrected,
  };
}

/** Finds the build of each file in a trace: by debug ID, then by path, then by how the frames fit. */
export function chooseBuilds(
  workspace: Workspace,
  printed: TraceWithKin,
  decide: (file: FileFrames, files: readonly FileFrames[]) => FileDecision | undefined = () =>
    undefined,
): Choice[] {
  const files = groupByFile(printed);
  const decisions = new Map(files.map((file) => [file, decide(file, files)]));
  const ranked = files.map((file) => ({
    file,
    ranking: rankFile(workspace, file, decisions.get(file)),
  }));
  return preferOneRelease(dropNamesakes(ranked)).map(({ file, ranking }) => {
    const choice = attempt(() => settle(workspace, file, ranking, decisions.get(file)));
    return choice.ok ? choice.value : { ...file, kind: 'missing', ranking, reason: choice.error };
  });
}
