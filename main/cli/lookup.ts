import type { Answer } from '../../app/api/report';
import { attempt } from '../../app/failure';
import { lookUp } from '../../app/look-up';
import { formatPosition, type Position } from '../../app/position';
import { answerJson } from '../../app/present/contract-json';
import { formatOriginal } from '../../app/present/frame-text';
import { LocalEngine } from '../engine/local-engine';
import { reasonLines, sourceLines, withVerdict } from './format-answer';
import { openPaths, type PrintOptions } from './open-paths';
import { colours, inert, printJson, printLines, reportFailure } from './output';

interface Options extends PrintOptions {
  readonly context: number;
}

function answerHeading(position: Position, { original, match }: Answer): string {
  const place = original ? colours.cyan(inert(formatOriginal(original))) : 'no source';
  const name = original?.name ? `  ${colours.bold(inert(original.name))}` : '';
  return withVerdict(match, `${formatPosition(position)} → ${place}${name}`);
}

export async function lookupCommand(
  input: string,
  positions: Position[],
  options: Options,
): Promise<void> {
  const engine = LocalEngine.withoutParser();
  const { workspace } = engine;
  await openPaths(engine, 'sources', options.sources);
  const result = attempt(() => {
    const build = workspace.openFile(engine.grant(input));
    const stage = workspace.stageById(build.id);
    return positions.map((position) => ({ build, position, answer: lookUp(stage, position) }));
  });

  if (!result.ok) {
    if (options.json) for (const _ of positions) printJson({ input, error: result.error });
    reportFailure(result.error);
    return;
  }
  for (const { build, position, answer } of result.value) {
    if (options.json) printJson(answerJson(answer));
    else {
      const source = sourceLines(workspace, build.id, answer, options.context);
      printLines([answerHeading(position, answer), ...reasonLines(answer), ...source]);
    }
  }
}
