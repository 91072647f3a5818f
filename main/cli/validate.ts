import { problemJson } from '../../app/api/present/contract-json';
import { formatProblemCounts, problemText } from '../../app/api/present/problem-text';
import type { Problem } from '../../app/api/problems';
import { attempt } from '../../app/base/failure';
import { sanitize } from '../../app/base/wording/sanitize';
import { isValid, validateBuild } from '../../app/inspect/validate/validate';
import { openEngine, type PrintOptions } from './open-engine';
import { colours, EXIT_FAILED, printJson, printLines, reportFailedInput } from './output';

function problemLines(input: string, problems: readonly Problem[]): string[] {
  const verdict = isValid(problems) ? colours.green('valid') : colours.red('invalid');
  return [
    `${colours.bold(sanitize(input))}: ${verdict}, ${formatProblemCounts(problems)}`,
    ...problems.map((problem) => {
      const paint = problem.severity === 'error' ? colours.red : colours.yellow;
      return `  ${paint(problem.severity.padEnd(7))}  ${sanitize(problemText(problem))}  ${colours.gray(problem.code)}`;
    }),
  ];
}

export async function validateCommand(inputs: string[], options: PrintOptions): Promise<void> {
  const engine = await openEngine(options);
  const { workspace } = engine;
  for (const input of inputs) {
    const result = attempt(() => {
      const build = workspace.openFile(engine.grant(input));
      const problems = validateBuild(workspace.files, build, workspace.stageOf(build));
      workspace.close(build.root);
      return problems;
    });
    if (!result.ok) {
      reportFailedInput(input, result.error, options.json);
      continue;
    }
    const valid = isValid(result.value);
    if (options.json) printJson({ input, valid, problems: result.value.map(problemJson) });
    else printLines(problemLines(input, result.value));
    if (!valid) process.exitCode = EXIT_FAILED;
  }
}
