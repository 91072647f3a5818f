import { lookupJson } from '../../app/api/present/contract-json';
import { formatOriginal } from '../../app/api/present/frame-text';
import type { Lookup } from '../../app/api/views';
import { attempt } from '../../app/base/failure';
import { formatPosition } from '../../app/base/position';
import { sanitize } from '../../app/base/wording/sanitize';
import { type LookupTarget, lookUp } from '../../app/symbolicate/answer-position';
import { INDENT, reasonLines, sourceLines, withVerdict } from './format-answer';
import { openEngine, type PrintOptions } from './open-engine';
import { colours, printJson, printLines, reportFailure } from './output';

interface LookupOptions extends PrintOptions {
  readonly context: number;
}

function answerLines(lookup: Lookup): string[] {
  const { original, match, stages } = lookup;
  const [first, ...laterStages] = stages;
  const location = original ? colours.cyan(sanitize(formatOriginal(original))) : 'no source';
  const name = original?.name ? `  ${colours.bold(sanitize(original.name))}` : '';
  return [
    withVerdict(lookup, `${first ? `${formatPosition(first.position)} → ` : ''}${location}${name}`),
    ...laterStages.map(
      ({ file, position }) =>
        INDENT + colours.gray(sanitize(`through ${file}:${formatPosition(position)}`)),
    ),
    ...reasonLines(
      match,
      lookup.reasons.map(({ text }) => text),
    ),
  ];
}

export async function lookupCommand(
  input: string,
  targets: LookupTarget[],
  options: LookupOptions,
): Promise<void> {
  const engine = await openEngine(options);
  const { workspace } = engine;
  const result = attempt(() => {
    const build = workspace.openFile(engine.grant(input));
    return { id: build.id, lookups: targets.map((target) => lookUp(workspace, build, target)) };
  });

  if (!result.ok) {
    if (options.json) for (const _ of targets) printJson({ input, error: result.error });
    reportFailure(result.error);
    return;
  }
  for (const lookup of result.value.lookups) {
    if (options.json) printJson(lookupJson(lookup));
    else
      printLines([
        ...answerLines(lookup),
        ...sourceLines(workspace, result.value.id, lookup, options.context),
      ]);
  }
}
