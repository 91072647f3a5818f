import { attempt } from '../../base/failure';
import type { Files } from '../../base/ports';
import { asUtf8, openBytes } from '../../base/text/bytes';
import { fromUtf8, type GeneratedText } from '../../base/text/peek';
import { describesBytecode } from '../../maps/dialects/metro';
import { isWasm } from '../../maps/wasm';
import type { Build } from '../builds/build';
import { loadMap, missingMap } from './load-map';
import { Stage, type StageContext } from './stage';

const HERMES_BYTECODE_MAGIC = [0xc6, 0x1f, 0xbc, 0x03];
const RAM_BUNDLE_MAGIC = [0xe5, 0xd1, 0x0b, 0xfb];
const SNIFFED_BYTES = 64;

function isBinary(bytes: Uint8Array): boolean {
  const startsWith = (magic: number[]): boolean => magic.every((byte, at) => bytes[at] === byte);
  return isWasm(bytes) || [HERMES_BYTECODE_MAGIC, RAM_BUNDLE_MAGIC].some(startsWith);
}

/** Null if the bundle is missing, unreadable or not text. The map can still be used without it. */
export function readBundle(files: Files, { bundlePath }: Build): GeneratedText | null {
  if (!bundlePath) return null;
  const bundle = attempt(() => {
    const bytes = openBytes(files, bundlePath);
    return isBinary(bytes.subarray(0, SNIFFED_BYTES)) ? null : fromUtf8(asUtf8(bytes));
  });
  return bundle.ok ? bundle.value : null;
}

/** The first stage of a build. Throws a `Failure` where it has no usable map. */
export function openBuild(
  context: StageContext,
  build: Build,
  bundle: () => GeneratedText | null,
): Stage {
  const { map, generatedPath } = build;
  if (map.kind === 'missing') throw missingMap(generatedPath, map.url);
  const sourceMap = loadMap(context, map, () => bundle()?.whole().text ?? '');
  // Hermes bytecode keeps the name of the JavaScript bundle, but the map's positions are bytecode
  // offsets, so the text does not apply.
  const text = describesBytecode(sourceMap) ? () => null : bundle;
  return new Stage(context, sourceMap, map.path, generatedPath, text, null);
}
