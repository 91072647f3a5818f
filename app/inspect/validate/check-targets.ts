import { basename } from 'pathe';
import { nameAgreement } from '../../artifacts/lookup/name-agreement';
import type { Stage } from '../../artifacts/lookup/stage';
import { isComponentFile } from '../../base/languages';
import { formatPosition, START } from '../../base/position';
import type { Steps } from '../../base/support/steps';
import { fileNameOf } from '../../base/text/paths';
import { inUtf16 } from '../../maps/dialects/metro';
import type { Mapping } from '../../maps/map-section';
import { BLOCK_SEGMENTS } from '../../maps/segments/segment-table';
import type { ProblemList } from './problem-list';

/**
 * Correct maps have a few bad mappings too. A problem is reported only if it affects more than this
 * share of the mappings checked for it.
 */
const TOLERATED = { 'past-bundle-end': 0.001, 'past-source-end': 0.005, 'name-mismatch': 0.3 };
const MAX_QUOTED_LENGTH = 24;

/** Checks that mappings point at text that exists, and that their names match the source. */
export function* checkTargets(
  stage: Stage,
  isBundleAligned: boolean,
  problems: ProblemList,
): Steps<void> {
  // A misaligned bundle has its own warning, so do not also report each of its mappings.
  const bundle = isBundleAligned ? stage.generated() : null;
  const checked = { 'past-bundle-end': 0, 'past-source-end': 0, 'name-mismatch': 0 };
  const check = (
    code: keyof typeof TOLERATED,
    passes: boolean,
    { start }: Mapping,
    fault: () => string,
  ): void => {
    checked[code]++;
    if (!passes)
      problems.warn(code, () => ({
        text: `The mapping at ${formatPosition(start)} ${fault()}.`,
        position: start,
      }));
  };

  // In a Vue or Svelte component, names come from the compiled code: `$.state` for `$state`, `text`
  // for `<p>`.
  const components = new Set(
    stage.map.sources.filter(({ displayName }) => isComponentFile(fileNameOf(displayName))),
  );

  for (const mapping of stage.map.mappingsFrom(START)) {
    if (mapping.index % BLOCK_SEGMENTS === 0) yield;
    if (!mapping.original) continue;
    const { source, position, name } = mapping.original;
    if (bundle) {
      check(
        'past-bundle-end',
        bundle.has(mapping.start),
        mapping,
        () => `is past the end of its line in ${basename(stage.generatedPath)}`,
      );
    }
    const file = stage.original(source);
    if (!file.ok) continue;
    const target = (): string => `${source.displayName}:${formatPosition(position)}`;
    const isInside = file.value.has(inUtf16(stage.map, file.value, position));
    check(
      'past-source-end',
      isInside,
      mapping,
      () => `points at ${target()}, past the end of that line or file`,
    );
    if (!isInside || name === null || components.has(source)) continue;
    const agreement = nameAgreement(file.value, position, name);
    if (agreement === 'inconclusive') continue;
    check('name-mismatch', agreement === 'same', mapping, () => {
      const found = file.value
        .line(position.line)
        .slice(position.column, position.column + MAX_QUOTED_LENGTH);
      return `is named ${JSON.stringify(name)}, and ${target()} reads ${JSON.stringify(found)}`;
    });
  }

  for (const code of Object.keys(TOLERATED) as Array<keyof typeof TOLERATED>) {
    if (problems.count(code) <= checked[code] * TOLERATED[code]) problems.withdraw(code);
  }
}
