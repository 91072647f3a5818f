import type { TextFile } from '../../base/text/text-file';
import { isKeyword, wordAt } from '../../base/text/tokens';
import { inUtf16 } from '../../maps/dialects/metro';
import type { Mapping } from '../../maps/map-section';
import type { MapSource } from '../../maps/map-source';
import { nameAgreement } from './name-agreement';
import type { Stage } from './stage';

const MAPPINGS_TO_COMPARE = 2000;
/** Sound tools put a few names where no token starts, and fewer mappings past a line's end. */
const TOLERATED = { misplacedNames: 0.08, outside: 0.02 };
/** A function's name and parameters. Names that compilers make up have `_` or `$`, or are short. */
const FUNCTION_HEAD = /^([a-z][a-z\d]{3,})\([^()]*\)\s*\{/i;

/** A mapping with no name promises that the generated name is the original one. */
function wasRenamed(stage: Stage, { start, original }: Mapping, file: TextFile): boolean {
  const built = FUNCTION_HEAD.exec(stage.text()?.peek(start, 120)?.after ?? '')?.[1];
  if (!built || !original || original.name !== null || isKeyword(built)) return false;
  const offset = file.offsetOf(original.position);
  const written = wordAt(file.text, offset);
  const isHead = /[(<]/.test(file.text[offset + written.length] ?? '');
  return isHead && written !== '' && !isKeyword(written) && !built.startsWith(written);
}

/** A style sheet's map has no names, but a declaration comes from a token, as a name does. */
function propertyAt(stage: Stage, { start, original }: Mapping): string | null {
  // Column 0 is where a map of whole lines points, whatever stands there.
  if (!/\.css$/i.test(stage.generatedPath) || original?.position.column === 0) return null;
  const { before = '', after = '' } = stage.text()?.peek(start, 120) ?? {};
  return /[{;]\s*$/.test(before) ? (/^([\w-]+):[^{]*[;}]/.exec(after)?.[1] ?? null) : null;
}

/** A file on disk may have changed since the build. The map's positions and names, and the bundle, tell. */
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
