import type { Build } from '../../artifacts/builds/build';
import type { BuildReader } from '../../artifacts/builds/open-builds';
import { followChain } from '../../artifacts/lookup/follow-chain';
import { positionIn } from '../../artifacts/lookup/follow-frame';
import { sourceAround } from '../../artifacts/lookup/source-around';
import type { Stage } from '../../artifacts/lookup/stage';
import { attempt } from '../../base/failure';
import type { Position } from '../../base/position';
import { getOrCompute } from '../../base/support/lazy';
import type { SourceParser } from '../../base/syntax/source-parser';
import type { GeneratedText } from '../../base/text/peek';
import { STATEMENT_REACH } from '../../base/text/statement';
import { describesBytecode } from '../../maps/dialects/metro';
import { isWasm } from '../../maps/wasm';
import { hasColumn, isByteOffset } from '../../reports/frame-position';
import type { RawFrame } from '../../reports/raw-trace';
import { observeStatement } from './checks/at-statement';
import { observeTokens, withFunctionAround } from './checks/in-bundle';
import { observeMap } from './checks/in-map';
import { observeWasm } from './checks/in-wasm';
import { observePosition } from './checks/map-position';
import type { Observation } from './checks/observation';
import type { Expectation, FrameInTrace } from './expectation';
import { type Interpretation, positionInBundle } from './interpretation';

/** What frames are checked against: a build's bundle if it has one, and otherwise its map. */
export interface EvidenceSource {
  readonly kind: 'bundle' | 'map' | 'bytecode' | 'wasm';
  positionOf(frame: RawFrame, interpretation: Interpretation): Position;
  /** Whether there is code to read at a position, generated or original. */
  hasCodeAt(position: Position): boolean;
  observe(
    item: FrameInTrace,
    interpretation: Interpretation,
    expected: Expectation,
    at: Position,
  ): Observation[];
  /** The checks that need no source file to be read. Absent where that is all of them. */
  observeQuickly?(expected: Expectation, at: Position): Observation[];
}

/** Names the table of weights for a source's observations. */
export function weightTableOf(
  { kind }: EvidenceSource,
  { engine, isByStatement }: Interpretation,
): string {
  if (kind === 'bytecode' || kind === 'wasm') return kind;
  return `${kind}, ${isByStatement ? 'by statement' : engine.name}`;
}

function bundleEvidence(bundle: GeneratedText): EvidenceSource {
  return {
    kind: 'bundle',
    positionOf: (frame, interpretation) => positionInBundle(bundle, frame, interpretation),
    hasCodeAt: () => true,
    observe(_, { engine, isByStatement }, expected, at) {
      const peek = bundle.peek(at, STATEMENT_REACH);
      const tokenObservations = isByStatement
        ? observeStatement(engine, expected, peek, 'generated')
        : observeTokens(engine, expected, peek);
      return withFunctionAround(bundle, expected, at, tokenObservations);
    },
  };
}

function mapEvidence(
  parser: SourceParser,
  stage: Stage,
  module: Uint8Array | null,
): EvidenceSource {
  const isBytecode = describesBytecode(stage.map);
  const kind = stage.addressing === 'bytes' ? 'wasm' : isBytecode ? 'bytecode' : 'map';
  return {
    kind,
    positionOf: (frame) => positionIn(stage, frame),
    hasCodeAt: (position) => sourceAround(followChain(stage, position).destination) !== null,
    observeQuickly: (expected, at) => observePosition(stage, expected, at),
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

/** One object for as long as a build is open, since it is the key of the cache of weights. */
const cachedSources = new WeakMap<GeneratedText | Stage, EvidenceSource>();

/** Prefers the bundle, which avoids reading the map. Null where the build has neither. */
export function evidenceSourceOf(
  reader: BuildReader,
  build: Build,
  frames: readonly FrameInTrace[],
): EvidenceSource | null {
  const bundle = frames.some(({ frame }) => isByteOffset(frame)) ? null : reader.bundleOf(build);
  // React Native prints a bytecode offset as if it were a column. Only the map shows which it is.
  const mayBeOffset = frames.some(({ frame }) => frame.columnBase === 0);
  const stage = !bundle || mayBeOffset ? reader.stageOf(build) : null;
  if (stage?.ok && !(bundle && stage.value.text())) {
    const { value } = stage;
    return getOrCompute(cachedSources, value, () =>
      mapEvidence(reader.parser, value, wasmModuleOf(value, build)),
    );
  }
  return bundle && getOrCompute(cachedSources, bundle, () => bundleEvidence(bundle));
}
