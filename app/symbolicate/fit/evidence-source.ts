import type { Build } from '../../artifacts/builds/build';
import type { BuildReader } from '../../artifacts/builds/open-builds';
import { sourceAround } from '../../artifacts/lookup/code-around';
import { followChain } from '../../artifacts/lookup/follow-chain';
import { positionIn } from '../../artifacts/lookup/follow-frame';
import type { Stage } from '../../artifacts/lookup/stage';
import { attempt } from '../../base/failure';
import type { Position } from '../../base/position';
import { remember } from '../../base/support/lazy';
import type { SourceParser } from '../../base/syntax/source-parser';
import type { GeneratedText } from '../../base/text/peek';
import { STATEMENT_REACH } from '../../base/text/statement';
import { describesBytecode } from '../../maps/dialects/metro';
import { isWasm } from '../../maps/wasm';
import { framePosition, hasColumn, isByteOffset } from '../../reports/frame-position';
import type { RawFrame } from '../../reports/raw-trace';
import { observeStatement } from './checks/at-statement';
import { observeTokens, withFunctionAround } from './checks/in-bundle';
import { observeMap } from './checks/in-map';
import { observeWasm } from './checks/in-wasm';
import type { Observation } from './checks/observation';
import type { Expectation, FrameInTrace } from './expectation';
import { type Reading, undoHabit } from './reading';

/** The part of a build that frames are checked against: its bundle if there is one, else its map. */
export interface EvidenceSource {
  readonly kind: 'bundle' | 'map' | 'bytecode' | 'wasm';
  positionOf(frame: RawFrame, reading: Reading): Position;
  /** Whether there is code to read at a position, generated or original. */
  hasCodeAt(position: Position): boolean;
  observe(item: FrameInTrace, reading: Reading, expected: Expectation, at: Position): Observation[];
}

/** Names the table of weights for a source's observations. */
export function tableOf({ kind }: EvidenceSource, { engine, isByStatement }: Reading): string {
  if (kind === 'bytecode' || kind === 'wasm') return kind;
  return `${kind}, ${isByStatement ? 'by statement' : engine.name}`;
}

function ofBundle(bundle: GeneratedText): EvidenceSource {
  return {
    kind: 'bundle',
    positionOf: (frame, reading) =>
      undoHabit(reading, frame, framePosition(frame, bundle.whole), bundle),
    hasCodeAt: () => true,
    observe(_, { engine, isByStatement }, expected, at) {
      const peek = bundle.peek(at, STATEMENT_REACH);
      const ofTokens = isByStatement
        ? observeStatement(engine, expected, peek, 'generated')
        : observeTokens(engine, expected, peek);
      return withFunctionAround(bundle, expected, at, ofTokens);
    },
  };
}

function ofMap(parser: SourceParser, stage: Stage, module: Uint8Array | null): EvidenceSource {
  const isBytecode = describesBytecode(stage.map);
  const kind = stage.addressing === 'bytes' ? 'wasm' : isBytecode ? 'bytecode' : 'map';
  return {
    kind,
    positionOf: (frame) => positionIn(stage, frame),
    hasCodeAt: (position) => sourceAround(followChain(stage, position).destination) !== null,
    observe({ frame, trace, index }, { engine, isByStatement }, expected, at) {
      if (isByStatement && kind === 'map') {
        const { first, destination } = followChain(stage, at);
        const peek = first.landing === 'exact' ? sourceAround(destination) : null;
        return observeStatement(engine, expected, peek, 'original');
      }
      const above = trace.frames[index - 1];
      const isInFile = expected.callee && above?.file === frame.file && hasColumn(above);
      const calleeAt = isInFile ? positionIn(stage, above) : null;
      return [
        ...observeMap(parser, stage, engine, expected, at, calleeAt),
        ...(module ? observeWasm(module, expected.role, frame) : []),
      ];
    },
  };
}

function wasmModuleOf({ context, addressing }: Stage, { bundlePath }: Build): Uint8Array | null {
  if (addressing !== 'bytes' || !bundlePath) return null;
  const bytes = attempt(() => context.files.read(bundlePath));
  return bytes.ok && isWasm(bytes.value) ? bytes.value : null;
}

/** The same object for as long as the build is open, so that what it says can be remembered. */
const known = new WeakMap<GeneratedText | Stage, EvidenceSource>();

/** Asking the bundle needs no map to be read. Null where the build has neither. */
export function evidenceSourceOf(
  reader: BuildReader,
  build: Build,
  frames: readonly FrameInTrace[],
): EvidenceSource | null {
  const bundle = frames.some(({ frame }) => isByteOffset(frame)) ? null : reader.bundleOf(build);
  // React Native prints an offset in bytecode like a column, and only the map tells them apart.
  const mayBeOffset = frames.some(({ frame }) => frame.columnBase === 0);
  const stage = !bundle || mayBeOffset ? reader.stageOf(build) : null;
  if (stage?.ok && !(bundle && stage.value.text())) {
    const { value } = stage;
    return remember(known, value, () => ofMap(reader.parser, value, wasmModuleOf(value, build)));
  }
  return bundle && remember(known, bundle, () => ofBundle(bundle));
}
