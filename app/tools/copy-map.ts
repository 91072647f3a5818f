import type { Stage } from '../artifacts/lookup/stage';
import { attempt } from '../base/failure';
import { finish } from '../base/support/steps';
import { checkStandard } from '../inspect/validate/check-standard';
import { ProblemList } from '../inspect/validate/problem-list';
import { isValid } from '../inspect/validate/validate';
import { type MapJson, moveSources, type OutputMap, plainMaps } from './map-json';
import type { Losses } from './outcome';
import { rewriteOne } from './rewrite/rewrite';

function isStandard({ map }: Stage): boolean {
  const problems = new ProblemList();
  const checked = attempt(() => finish(checkStandard(map.json, problems)));
  const rangesFit = map.sections.every((section) => section.ranges()?.candidates.length !== 0);
  return checked.ok && isValid(problems.all()) && rangesFit;
}

/**
 * A copy of the map with its source paths relative to `outputPath`. A valid map keeps its
 * structure. An invalid one is rewritten as a valid plain map.
 */
export function copyMap(stage: Stage, outputPath: string, losses: Losses): OutputMap {
  if (!isStandard(stage)) {
    const text = 'The map does not conform to ECMA-426, so it is rewritten as one plain map.';
    losses.add('rewritten', text);
    return rewriteOne(stage, false, outputPath, losses);
  }
  const json = stage.map.json.parse() as MapJson;
  for (const map of plainMaps(json)) moveSources(map, stage.mapPath, outputPath);
  return { json, sources: stage.map.sources.map((source) => ({ stage, source })) };
}
