import { basename } from 'pathe';
import type { Build } from '../../artifacts/builds/build';
import type { Stage } from '../../artifacts/lookup/stage';
import { attempt, type Reason } from '../../base/failure';
import type { ReasonCode } from '../../base/reason-codes';
import { decodeText, encodeUtf8 } from '../../base/text/encoding';
import { CODE_SECTION, isWasm, wasmSections } from '../../maps/wasm';
import { byteCursor, columnCursor, type FileCursor } from './file-cursor';
import { TextCursor } from './text-cursor';

interface ChosenCursor {
  readonly cursor: FileCursor;
  readonly measured: 'file' | 'map';
  readonly reasons: readonly Reason[];
}

function wasmCursor(module: Uint8Array): FileCursor {
  const sections = [...wasmSections(module)];
  const link = sections.find(({ mapUrl }) => mapUrl !== null);
  const codeEnd =
    sections.find(({ id }) => id === CODE_SECTION)?.end ?? link?.start ?? module.length;
  const linkBytes = link && link.start >= codeEnd ? link.end - link.start : 0;
  return byteCursor(codeEnd, {
    'map-comment': linkBytes,
    unmapped: module.length - codeEnd - linkBytes,
  });
}

function estimateFromMap(code: ReasonCode, cause: string): ChosenCursor {
  const text = `${cause} These sizes are estimates that count columns. They leave out the last segment of each line, line ends, unmapped lines and the extra bytes of non-ASCII text.`;
  return { cursor: columnCursor(), measured: 'map', reasons: [{ code, text }] };
}

/**
 * A later stage's text may be embedded in a map, and differ from the file on disk with that name.
 */
function bytesOfLaterStage(stage: Stage, text: string): Uint8Array {
  const onDisk = attempt(() => stage.context.files.read(stage.generatedPath));
  return onDisk.ok && decodeText(onDisk.value) === text ? onDisk.value : encodeUtf8(text);
}

/** Measures the real file if it is available, and otherwise estimates from the map. */
export function chooseCursor(
  stage: Stage,
  { bundlePath, generatedPath, map }: Build,
): ChosenCursor {
  const { files } = stage.context;
  const name = basename(stage.generatedPath);
  const file = stage.generated();
  const isFirstStage =
    stage.generatedPath === generatedPath && map.kind !== 'missing' && stage.mapPath === map.path;
  if (file && !isFirstStage) {
    return {
      cursor: new TextCursor(bytesOfLaterStage(stage, file.text), file),
      measured: 'file',
      reasons: [],
    };
  }
  if (!bundlePath || !isFirstStage) {
    return estimateFromMap(
      'bundle-missing',
      `Only the map of ${name} is open. Put the file beside its map to get exact sizes.`,
    );
  }

  const bytes = files.read(bundlePath);
  const cursor = isWasm(bytes) ? wasmCursor(bytes) : file && new TextCursor(bytes, file);
  if (!cursor)
    return estimateFromMap(
      'bundle-not-text',
      `The map’s positions cannot be matched to the bytes of ${name}.`,
    );
  const isCompressed = files.stat(bundlePath)?.size !== bytes.length;
  const compressed: Reason = {
    code: 'compressed',
    text: `${basename(bundlePath)} is compressed. These are its uncompressed sizes.`,
  };
  return { cursor, measured: 'file', reasons: isCompressed ? [compressed] : [] };
}
