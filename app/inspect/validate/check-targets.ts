import { basename } from 'pathe';
import { nameAgreement } from '../../artifacts/lookup/name-agreement';
import type { Stage } from '../../artifacts/lookup/stage';
import { isComponentFile } from '../../base/languages';
import { formatPosition } from '../../base/position';
import { fileNameOf } from '../../base/text/paths';
import type { TextFile } from '../../base/text/text-file';
import { countsSourceBytes } from '../../maps/dialects/metro';
import type { MapSource } from '../../maps/map-source';
import { OffsetFinder, OUTSIDE } from './offset-finder';
import { ProblemList } from './problem-list';
import { generatedPosition, originalPosition, type ScannedMapping } from './scan-mappings';

/**
 * Correct maps have a few bad mappings too. A problem is reported only if it affects more than this
 * share of the mappings checked for it.
 */
const TOLERATED = { 'past-bundle-end': 0.001, 'past-source-end': 0.005, 'name-mismatch': 0.3 };
const MAX_QUOTED_LENGTH = 24;

type Code = keyof typeof TOLERATED;

function describeTarget(mapping: ScannedMapping): string {
  return `${mapping.source?.displayName}:${formatPosition(originalPosition(mapping))}`;
}

/** Checks that mappings point at text that exists, and that their names match the source. */
export class TargetCheck {
  private readonly problems = new ProblemList();
  private readonly checked = { 'past-bundle-end': 0, 'past-source-end': 0, 'name-mismatch': 0 };
  private readonly bundle: OffsetFinder | null;
  private readonly countsBytes: boolean;
  private original: OffsetFinder | null = null;
  private checksNames = false;

  constructor(private readonly stage: Stage) {
    const bundle = stage.generated();
    this.bundle = bundle && new OffsetFinder(bundle);
    this.countsBytes = countsSourceBytes(stage.map);
  }

  /** Sets the source of the mappings that follow. */
  enter(source: MapSource): void {
    const file = this.stage.original(source);
    this.original = file.ok ? new OffsetFinder(file.value) : null;
    // In a Vue or Svelte component, names come from the compiled code: `$.state` for `$state`,
    // `text` for `<p>`.
    this.checksNames = !isComponentFile(fileNameOf(source.displayName));
  }

  visit(mapping: ScannedMapping): void {
    const { bundle, original, checked } = this;
    if (bundle) {
      checked['past-bundle-end']++;
      if (bundle.offsetOf(mapping.line, mapping.column) === OUTSIDE) this.warnPastBundle(mapping);
    }
    if (!original) return;
    checked['past-source-end']++;
    const { file } = original;
    const { sourceLine, sourceColumn, name } = mapping;
    const column = this.countsBytes
      ? file.fromUtf8Column(originalPosition(mapping)).column
      : sourceColumn;
    const offset = original.offsetOf(sourceLine, column);
    if (offset === OUTSIDE) this.warnPastSource(mapping);
    else if (name === null || !this.checksNames) return;
    else if (file.text.startsWith(name, offset)) checked['name-mismatch']++;
    else this.checkName(mapping, file, name);
  }

  report(isBundleAligned: boolean, problems: ProblemList): void {
    // A misaligned bundle has its own warning, so do not also report each of its mappings.
    if (!isBundleAligned) this.problems.withdraw('past-bundle-end');
    for (const code of Object.keys(TOLERATED) as Code[]) {
      if (this.problems.count(code) <= this.checked[code] * TOLERATED[code])
        this.problems.withdraw(code);
    }
    problems.append(this.problems);
  }

  private checkName(mapping: ScannedMapping, file: TextFile, name: string): void {
    const agreement = nameAgreement(file, originalPosition(mapping), name);
    if (agreement === 'inconclusive') return;
    this.checked['name-mismatch']++;
    if (agreement === 'same') return;
    this.warn('name-mismatch', mapping, () => {
      const { sourceLine, sourceColumn } = mapping;
      const found = file.line(sourceLine).slice(sourceColumn, sourceColumn + MAX_QUOTED_LENGTH);
      return `is named ${JSON.stringify(name)}, and ${describeTarget(mapping)} reads ${JSON.stringify(found)}`;
    });
  }

  private warnPastBundle(mapping: ScannedMapping): void {
    const fault = (): string =>
      `is past the end of its line in ${basename(this.stage.generatedPath)}`;
    this.warn('past-bundle-end', mapping, fault);
  }

  private warnPastSource(mapping: ScannedMapping): void {
    const fault = (): string =>
      `points at ${describeTarget(mapping)}, past the end of that line or file`;
    this.warn('past-source-end', mapping, fault);
  }

  private warn(code: Code, mapping: ScannedMapping, fault: () => string): void {
    const position = generatedPosition(mapping);
    this.problems.warn(code, () => ({
      text: `The mapping at ${formatPosition(position)} ${fault()}.`,
      position,
    }));
  }
}
