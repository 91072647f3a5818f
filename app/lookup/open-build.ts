import type { Build } from '../builds/build';
import { attempt } from '../failure';
import { lazy } from '../support/lazy';
import { decodeText } from '../text/encoding';
import { TextFile } from '../text/text-file';
import { loadMap, missingMap } from './load-map';
import { Stage, type StageContext } from './stage';

const BINARY_MAGIC = {
  wasm: [0x00, 0x61, 0x73, 0x6d],
  hermesBytecode: [0xc6, 0x1f, 0xbc, 0x03],
};

function isBinary(bytes: Uint8Array): boolean {
  return Object.values(BINARY_MAGIC).some((magic) => magic.every((byte, at) => bytes[at] === byte));
}

/** The first stage of a build. Throws a `Failure` where it has no usable map. */
export function openBuild(context: StageContext, build: Build): Stage {
  const { files } = context;
  const { map, bundlePath, generatedPath } = build;
  if (map.kind === 'missing') throw missingMap(generatedPath, map.url);

  const readBundle = lazy(() => {
    if (!bundlePath) return null;
    const bundle = attempt(() => {
      const bytes = files.read(bundlePath);
      return isBinary(bytes) ? null : new TextFile(decodeText(bytes));
    });
    return bundle.ok ? bundle.value : null;
  });
  const sourceMap = loadMap(files, map, () => readBundle()?.text ?? '');
  return new Stage(context, sourceMap, map.path, generatedPath, readBundle, null);
}
