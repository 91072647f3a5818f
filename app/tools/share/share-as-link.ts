import type { SharedText } from '../../api/calls/share-calls';
import type { Stage } from '../../artifacts/lookup/stage';
import { encodeVisualiserLink } from '../../artifacts/shared/visualiser-link';
import { Failure } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import { formatBytes } from '../../base/wording/quantities';
import { copyMap } from '../copy-map';
import { type OutputMap, stringify } from '../map-json';
import { Losses } from '../outcome';
import { rewriteOne } from '../rewrite/rewrite';
import { generatedNameOf, PortableMaps, withPlainMapUrl } from './portable-map';

/** The visualiser stops putting its content in the address bar at this length. */
const LONG_LINK_BYTES = 32 * 1024;

function checkLength(length: number): void {
  if (length <= LIMITS.linkBytes) return;
  const text = `A link to this build would be longer than ${formatBytes(LIMITS.linkBytes)}, and Chrome opens no address that long. Save a file instead.`;
  throw new Failure('too-large', text);
}

/** The visualiser reads one valid map, and follows neither chains nor nested sections. */
function onePlainMap(stage: Stage, losses: Losses): OutputMap {
  const { json, sections, sources } = stage.map;
  const isPlain = sections.length === 1 && sections[0]?.json === json;
  return isPlain && sources.every((source) => !stage.next(source).stage)
    ? copyMap(stage, stage.mapPath, losses)
    : rewriteOne(stage, true, stage.mapPath, losses);
}

/** A link to evanw's source map visualiser that holds the bundle, the map and the sources. */
export function shareAsLink(stage: Stage): SharedText {
  checkLength(stage.map.json.get('mappings')?.byteLength ?? 0);
  const bundle = stage.generated();
  if (!bundle) {
    const text = `A link needs the generated code, and ${generatedNameOf(stage)} is missing or is not text.`;
    throw new Failure('no-generated-text', text);
  }
  const code = withPlainMapUrl(bundle.text, stage);
  checkLength(code.length);

  const losses = new Losses();
  const { json, sources } = onePlainMap(stage, losses);
  const maps = new PortableMaps(stage, sources);
  maps.fill(json, sources);
  // The visualiser refuses a source whose name is null.
  json.sources = json.sources?.map((name) => name ?? '');
  json.file ||= generatedNameOf(stage);
  const map = stringify(json);
  checkLength(map.length);
  const text = encodeVisualiserLink({ code, map });
  checkLength(text.length);

  const warnings = [...maps.warningsAbout([code, map]), ...losses.all().map((lost) => lost.text)];
  if (text.length > LONG_LINK_BYTES)
    warnings.push('Chat and mail programs may cut off a link this long. A file is safer.');
  return { text, bytes: text.length, sources: maps.heldSources, warnings };
}
