import type { ProfileScript } from '../api/profile';
import type { BuildOption } from '../api/report';
import type { OpenBuilds } from '../artifacts/builds/open-builds';
import type { Stage } from '../artifacts/lookup/stage';
import type { Reason } from '../base/failure';
import { LIMITS } from '../base/limits';
import { fileNameOf } from '../base/text/paths';
import { findDoubt, judgeFit } from './judge-script';
import { findOriginalFunction, type NamedFunction } from './original-function';
import type { Candidate, RankedScript } from './rank-builds';

export interface NamedScript {
  readonly script: ProfileScript;
  /** Null unless the build is used. */
  readonly stage: Stage | null;
  /** For each start. Null where the sources have no such function. */
  readonly functions: ReadonlyArray<NamedFunction | null>;
}

const MAX_NAMED_RELEASES = 3;

function toOption(openBuilds: OpenBuilds, { build, fitting, misses }: Candidate): BuildOption {
  const frames = fitting + misses;
  return {
    id: build.id,
    name: openBuilds.nameOf(build),
    release: openBuilds.releaseOf(build).name,
    debugId: build.debugId,
    fit: frames > 0 ? { fitting, frames } : null,
  };
}

function nameFunctions(
  openBuilds: OpenBuilds,
  { starts }: RankedScript,
  { build, heads }: Candidate,
): NamedScript['functions'] {
  const stage = openBuilds.stageOf(build);
  return starts.map((start, at) => {
    const head = heads[at];
    if (!head || !stage.ok) return null;
    return findOriginalFunction(openBuilds.parser, stage.value, { ...start, head });
  });
}

/** What a reader would notice if another build were used. */
function describeAnswers(functions: NamedScript['functions']): string {
  return JSON.stringify(
    functions.map((each) => [
      each?.label,
      each?.original?.source.displayName,
      each?.original?.position.line,
    ]),
  );
}

/** A doubt if other builds fit as well, and give other names or lines. */
function findTie(
  openBuilds: OpenBuilds,
  ranked: RankedScript,
  functions: NamedScript['functions'],
): Reason | null {
  const answers = describeAnswers(functions);
  const differs = (other: Candidate): boolean =>
    describeAnswers(nameFunctions(openBuilds, ranked, other)) !== answers;
  if (!ranked.leaders.slice(1).some(differs)) return null;
  const names = ranked.leaders.map(({ build }) => openBuilds.nameOf(build));
  const more = names.length > MAX_NAMED_RELEASES ? ' and others' : '';
  const text = `${names.slice(0, MAX_NAMED_RELEASES).join(', ')}${more} match equally well, but give different names or lines. Choose the one that was profiled.`;
  return { code: 'build-tie', text };
}

function approximate(
  functions: NamedScript['functions'],
  reason: Reason,
): NamedScript['functions'] {
  return functions.map(
    (each) => each && { ...each, match: 'approximate', reasons: [reason, ...each.reasons] },
  );
}

/**
 * Names the functions of one script. A profile cannot mark a name as doubtful, so a doubted build
 * gives no names unless the user chose it.
 */
export function nameScript(openBuilds: OpenBuilds, ranked: RankedScript): NamedScript {
  const { url, candidates } = ranked;
  const options = candidates
    .slice(0, LIMITS.listedBuilds)
    .map((each) => toOption(openBuilds, each));
  const unused = (problem: Reason, confidence: 'doubted' | null): NamedScript => ({
    script: { url, options, confidence, isUsed: false, problem, why: problem.text },
    stage: null,
    functions: [],
  });

  const [best] = candidates;
  if (!best) {
    const text = `No open bundle or map is named ${fileNameOf(url) || url}. Open the build that was profiled.`;
    return unused({ code: 'no-build', text }, null);
  }
  const stage = openBuilds.stageOf(best.build);
  if (!stage.ok) return unused(stage.error, null);
  const doubt = findDoubt(openBuilds, ranked, best, stage.value);
  if (doubt && best.basis !== 'override') return unused(doubt, 'doubted');
  const functions = nameFunctions(openBuilds, ranked, best);
  const tie = findTie(openBuilds, ranked, functions);
  if (tie) return unused(tie, 'doubted');

  const judged = doubt
    ? ({ confidence: 'doubted', why: doubt.text } as const)
    : judgeFit(ranked, best);
  const caveat =
    doubt ?? (best.misses > 0 ? ({ code: 'bundle-missing', text: judged.why } as const) : null);
  return {
    script: { url, options, ...judged, isUsed: true, problem: doubt },
    stage: stage.value,
    functions: caveat ? approximate(functions, caveat) : functions,
  };
}
