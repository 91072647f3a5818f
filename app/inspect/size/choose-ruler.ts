import { basename } from 'pathe';
import type { Build } from '../../artifacts/builds/build';
import type { Stage } from '../../artifacts/lookup/stage';
import { attempt, type Reason } from '../../base/failure';
import type { ReasonCode } from '../../base/reason-codes';
import { decodeText, encodeUtf8 } from '../../base/text/encoding';
import { CODE_SECTION, isWasm, wasmSections } from '../../maps/wasm';
import { byteRuler, columnRuler, type Ruler } from './rulers';
import { TextRuler } from './text-ruler';

interface ChosenRuler {
  readonly ruler: Ruler;
  readonly measured: 'file' | 'map';
  readonly reasons: readonly Reason[];
}

function wasmRuler(module: Uint8Array): Ruler {
  const sections = [...wasmSections(module)];
  const link = sections.find(({ mapUrl }) => mapUrl !== null);
  const codeEnd =
    sections.find(({ id }) => id === CODE_SECTION)?.end ?? link?.start ?? module.length;
  const linkBytes = link && link.start >= codeEnd ? link.end - link.start : 0;
  return byteRuler(codeEnd, {
    'map-comment': linkBytes,
    unmapped: module.length - codeEnd - linkBytes,
  });
}

function byMapAlone(code: ReasonCode, cause: string): ChosenRuler {
  const text = `${cause} These sizes are estimates that count columns. They lack the last segment of each line, line ends, unmapped lines and the extra bytes of non-ASCII text.`;
  return { ruler: columnRuler(), measured: 'map', reasons: [{ code, text }] };
}

/** A later stage's text may be embedded in a map, and differ from the file of its name. */
function bytesOfLaterStage(stage: Stage, text: string): Uint8Array {
  const onDisk = attempt(() => stage.context.files.read(stage.generatedPath));
  return onDisk.ok && decodeText(onDisk.value) === text ? onDisk.value : encodeUtf8(text);
}

/** The best way there is to measure a stage's generated file. */
export function chooseRuler(stage: Stage, { bundlePath, generatedPath, map }: Build): ChosenRuler {
  const { files } = stage.context;
  const name = basename(stage.generatedPath);
  const file = stage.generated();
  const isFirstStage =
    stage.generatedPath === generatedPath && map.kind !== 'missing' && stage.mapPath === map.path;
  if (file && !isFirstStage) {
    return {
      ruler: new TextRuler(bytesOfLaterStage(stage, file.text), file),
      measured: 'file',
      reasons: [],
    };
  }
  if (!bundlePath || !isFirstStage) {
    return byMapAlone(
      'bundle-missing',
      `Only the map of ${name} is open. Put the file beside it for true sizes.`,
    );
  }

  const bytes = files.read(bundlePath);
  const ruler = isWasm(bytes) ? wasmRuler(bytes) : file && new TextRuler(bytes, file);
  if (!ruler)
    return byMapAlone(
      'bundle-not-text',
      `The map’s positions are not places in the bytes of ${name}.`,
    );
  const isPacked = files.stat(bundlePath)?.size !== bytes.length;
  const packed: Reason = {
    code: 'compressed',
    text: `${basename(bundlePath)} is compressed. These are its sizes when unpacked.`,
  };
  return { ruler, measured: 'file', reasons: isPacked ? [packed] : [] };
}
