import type { TextFile } from '../../base/text/text-file';
import { isKeyword, wordAt } from '../../base/text/tokens';
import { inUtf16 } from '../../maps/dialects/metro';
import type { Mapping } from '../../maps/map-section';
import type { MapSource } from '../../maps/map-source';
import { nameAgreement } from './name-agreement';
import type { Stage } from './stage';

const PEEK_LENGTH = 120;
const MAPPINGS_TO_COMPARE = 2000;
/**
 * Even correct maps put a few names where no token starts, and a few mappings past the end of a
 * line. These shares are allowed.
 */
const TOLERATED = { misplacedNames: 0.08, outside: 0.02 };
/**
 * `total(a, b) {`. Skips names that a compiler may have generated: those with `_` or `$`, and short
 * ones.
 */
const FUNCTION_SIGNATURE = /^([a-z][a-z\d]{3,})\([^()]*\)\s*\{/i;

/**
 * Whether a function was renamed on disk after the build. A mapping with no name means that the
 * generated and original names were the same.
 */
function wasRenamed(stage: Stage, { start, original }: Mapping, file: TextFile): boolean {
  const inBundle = FUNCTION_SIGNATURE.exec(
    stage.text()?.peek(start, PEEK_LENGTH)?.after ?? '',
  )?.[1];
  if (!inBundle || !original || original.name !== null || isKeyword(inBundle)) return false;
  const offset = file.offsetOf(original.position);
  const inSource = wordAt(file.text, offset);
  const isSignature = /[(<]/.test(file.text[offset + inSource.length] ?? '');
  return isSignature && inSource !== '' && !isKeyword(inSource) && !inBundle.startsWith(inSource);
}

/**
 * The CSS property at a mapping. CSS maps have no names, but a property should also map to the
 * start of a token.
 */
function propertyAt(stage: Stage, { start, original }: Mapping): string | null {
  // A map of whole lines always points at column 0, whether or not a token starts there.
  if (!/\.css$/i.test(stage.generatedPath) || original?.position.column === 0) return null;
  const { before = '', after = '' } = stage.text()?.peek(start, PEEK_LENGTH) ?? {};
  return /[{;]\s*$/.test(before) ? (/^([\w-]+):[^{]*[;}]/.exec(after)?.[1] ?? null) : null;
}

/**
 * Whether a file on disk still matches the build, judged by the map's positions and names and by
 * the bundle's function names.
 */
export function isAsBuilt(stage: Stage, source: MapSource, file: TextFile): boolean {
  const seen = { mappings: 0, outside: 0, names: 0, misplacedNames: 0 };
  for (const mapping of stage.map.mappingsInto(source)) {
    const { original } = mapping;
    if (!original || ++seen.mappings > MAPPINGS_TO_COMPARE) break;
    if (wasRenamed(stage, mapping, file)) return false;
    if (!file.has(inUtf16(stage.map, file, original.position))) seen.outside++;
    const name = original.name ?? propertyAt(stage, mapping);
    if (name === null) continue;
    seen.names++;
    if (nameAgreement(file, original.position, name) === 'no-token') seen.misplacedNames++;
  }
  return (
    seen.outside <= seen.mappings * TOLERATED.outside &&
    seen.misplacedNames <= seen.names * TOLERATED.misplacedNames
  );
}
