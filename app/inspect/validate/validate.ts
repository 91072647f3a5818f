import type { Problem } from '../../api/problems';
import type { Build } from '../../artifacts/builds/build';
import { missingMap, readMapBytes } from '../../artifacts/lookup/load-map';
import { readBundle } from '../../artifacts/lookup/open-build';
import type { Stage } from '../../artifacts/lookup/stage';
import { attempt, Failure, type Result, toFailure, unwrap } from '../../base/failure';
import type { Files } from '../../base/ports';
import { finish, type Steps } from '../../base/support/steps';
import { readMapJson } from '../../maps/read-map-json';
import { checkStandard } from './check-standard';
import { checkUsefulness } from './check-usefulness';
import { ProblemList } from './problem-list';

/** Mapscope's own limits. Exceeding one does not make a map invalid. */
const LIMIT_CODES = new Set(['too-large', 'too-deep']);

function* collect(check: (problems: ProblemList) => Steps<void>): Steps<Problem[]> {
  const problems = new ProblemList();
  try {
    yield* check(problems);
  } catch (error) {
    if (!(error instanceof Failure) || LIMIT_CODES.has(error.code)) throw error;
    problems.error(error.code, `The file is not a readable map. ${error.message}`);
  }
  return problems.all();
}

/**
 * The standard is checked last, since by then nearly all of the JSON has been parsed and need not be
 * again. Its problems are still listed first, and invalid JSON is reported alone.
 */
function* checkStage(stage: Stage, problems: ProblemList): Steps<void> {
  const ofUsefulness = new ProblemList();
  try {
    yield* checkUsefulness(stage, ofUsefulness);
  } finally {
    yield* checkStandard(stage.map.json, problems, stage.map.sections);
    problems.append(ofUsefulness);
  }
}

/** Throws a `Failure` if there is no map to validate. */
export function validationSteps(
  files: Files,
  build: Build,
  opened: Result<Stage>,
): Steps<Problem[]> {
  if (opened.ok) return collect((problems) => checkStage(opened.value, problems));
  const { map } = build;
  if (map.kind === 'missing') throw missingMap(build.generatedPath, map.url);
  if (LIMIT_CODES.has(opened.error.code)) throw toFailure(opened.error);

  // A map too broken to open may still be JSON, whose faults can be listed.
  const bytes = attempt(() =>
    readMapBytes(files, map, () => readBundle(files, build)?.whole().text ?? ''),
  );
  if (!bytes.ok && map.kind === 'file') throw toFailure(bytes.error);
  return collect((problems) => checkStandard(readMapJson(unwrap(bytes)), problems));
}

export function validateBuild(files: Files, build: Build, opened: Result<Stage>): Problem[] {
  return finish(validationSteps(files, build, opened));
}

export function isValid(problems: readonly Problem[]): boolean {
  return problems.every(({ severity }) => severity !== 'error');
}
