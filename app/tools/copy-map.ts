import type { Stage } from '../artifacts/lookup/stage';
import { attempt } from '../base/failure';
import { finish } from '../base/support/steps';
import { checkStandard } from '../inspect/validate/check-standard';
import { ProblemList } from '../inspect/validate/problem-list';
import { isValid } from '../inspect/validate/validate';
import { type MapDraft, type MapJson, moveSources, plainMaps } from './map-json';
import type { Losses } from './outcome';
import { rewriteOne } from './rewrite/rewrite';

function isStandard({ map }: Stage): boolean {
  const problems = new ProblemList();
  const checked = attempt(() => finish(checkStandard(map.json, problems)));
  const rangesFit = map.sections.every((section) => section.ranges()?.readings.length !== 0);
  return checked.ok && isValid(problems.all()) && rangesFit;
}

/** The map as it should stand at `outputPath`. A valid one keeps its form, and any other is mended. */
export function copyMap(stage: Stage, outputPath: string, losses: Losses): MapDraft {
  if (!isStandard(stage)) {
    const text = 'The map is not valid by ECMA-426, so it is written anew as one plain map.';
    losses.add('rewritten', text);
    return rewriteOne(stage, false, outputPath, losses);
  }
  const json = stage.map.json.parse() as MapJson;
  for (const map of plainMaps(json)) moveSources(map, stage.mapPath, outputPath);
  return { json, sources: stage.map.sources.map((source) => ({ stage, source })) };
}
