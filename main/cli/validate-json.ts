import { problemJson } from '../../app/api/present/contract-json';
import type { Problem } from '../../app/api/problems';
import { type Gate, isIgnored, isSet, passes } from '../../app/inspect/validate/gate';
import type { MergedProblem } from '../../app/inspect/validate/release/merge-problems';
import type { ReleaseValidation } from '../../app/inspect/validate/release/validate-releases';
import { isValid } from '../../app/inspect/validate/validate';
import { mergedProblemText } from './validate-text';

function verdictJson(problems: readonly Problem[], gate: Gate): object {
  return { valid: isValid(problems), ...(isSet(gate) && { passed: passes(gate, problems) }) };
}

function ignoredJson(problem: Problem, gate: Gate): object {
  return isIgnored(gate, problem) ? { ignored: true } : {};
}

function mergedProblemJson(problem: MergedProblem, gate: Gate): object {
  const json = problemJson(problem);
  return {
    ...json,
    text: mergedProblemText(problem),
    occurrences: json.occurrences.map((occurrence, index) => ({
      file: problem.occurrences[index]?.file,
      ...occurrence,
    })),
    files: problem.files,
    ...ignoredJson(problem, gate),
  };
}

export function fileJson(input: string, problems: readonly Problem[], gate: Gate): object {
  return {
    input,
    ...verdictJson(problems, gate),
    problems: problems.map((problem) => ({
      ...problemJson(problem),
      ...ignoredJson(problem, gate),
    })),
  };
}

export function releaseJson(input: string, found: ReleaseValidation, gate: Gate): object {
  return {
    input,
    ...verdictJson(found.problems, gate),
    summary: found.counts,
    releases: found.releases.map(({ name, counts, problems }) => ({
      name,
      ...verdictJson(problems, gate),
      summary: counts,
      codes: problems.map(({ code }) => code),
    })),
    problems: found.problems.map((problem) => mergedProblemJson(problem, gate)),
  };
}
