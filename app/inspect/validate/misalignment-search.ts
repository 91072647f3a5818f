import type { Stage } from '../../artifacts/lookup/stage';
import { fromText, type GeneratedText } from '../../base/text/peek';
import type { TextFile } from '../../base/text/text-file';
import { isWordCharacter } from '../../base/text/tokens';
import { isMiss } from '../../symbolicate/fit/mapping-score';
import {
  describeMisalignment,
  type Misalignment,
  QUICK_CHECK_MAPPINGS,
} from '../../symbolicate/fit/misalignment';
import { OffsetFinder, OUTSIDE } from './offset-finder';
import { generatedPosition, originalPosition, type ScannedMapping } from './scan-mappings';

const ASCII_CODES = 128;
const IS_ASCII_WORD = Uint8Array.from({ length: ASCII_CODES }, (_, code) =>
  Number(isWordCharacter(String.fromCharCode(code))),
);

function isWordAt(text: string, offset: number): boolean {
  if (offset < 0 || offset >= text.length) return false;
  const code = text.charCodeAt(offset);
  return code < ASCII_CODES ? IS_ASCII_WORD[code] === 1 : isWordCharacter(text[offset]);
}

/** Finds where a map first stops lining up with its bundle, given each mapping in order. */
export class MisalignmentSearch {
  found: Misalignment | null = null;
  /** How many mappings have passed since the last closer look, which covered some of them. */
  private unchecked = QUICK_CHECK_MAPPINGS;
  private readonly offsets: OffsetFinder;
  private readonly bundle: GeneratedText;

  constructor(
    private readonly stage: Stage,
    bundle: TextFile,
  ) {
    this.offsets = new OffsetFinder(bundle);
    this.bundle = fromText(bundle);
  }

  visit(mapping: ScannedMapping): void {
    const { source, name } = mapping;
    if (++this.unchecked < QUICK_CHECK_MAPPINGS || this.found || !source) return;
    if (this.plainlyFits(mapping)) return;
    const start = generatedPosition(mapping);
    const original = { source, position: originalPosition(mapping), name };
    if (!isMiss(this.bundle, { start, original })) return;
    this.found = describeMisalignment(this.stage, this.bundle, start);
    this.unchecked = 0;
  }

  /** Nearly every mapping starts a word, or has no name and is outside any. Neither is a miss. */
  private plainlyFits({ line, column, name }: ScannedMapping): boolean {
    const offset = this.offsets.offsetOf(line, column);
    if (offset === OUTSIDE) return false;
    const { text } = this.offsets.file;
    return isWordAt(text, offset) ? !isWordAt(text, offset - 1) : name === null;
  }
}
