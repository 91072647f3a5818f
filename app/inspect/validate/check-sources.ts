import type { Occurrence } from '../../api/problems';
import type { Stage } from '../../artifacts/lookup/stage';
import type { Reason } from '../../base/failure';
import type { Position } from '../../base/position';
import type { MapSource } from '../../maps/map-source';
import type { ProblemList } from './problem-list';

/** People do not write files whose lines average this length. */
const MINIFIED_LINE_LENGTH = 500;
const STYLE_SHEET = /\.(?:css|s[ac]ss|less)(?:\?|$)/i;
/** An esbuild plugin's module, such as `umd:react`. */
const PLUGIN_MODULE = /^[\w-]{2,}:(?![/\\])/;
/** No minifier writes these, so their long lines are data. */
const NEVER_MINIFIED = /\.(?:[cm]?tsx?|json)$/i;

/**
 * Whether a source is not expected to exist as a file: bundler code, or a style sheet that a loader
 * turned into JavaScript.
 */
function hasNoFile({ generatedPath }: Stage, source: MapSource): boolean {
  const isLoaded = STYLE_SHEET.test(source.displayName) && !STYLE_SHEET.test(generatedPath);
  return source.generatedKind !== null || isLoaded || PLUGIN_MODULE.test(source.reference ?? '');
}

function faultOfSource(stage: Stage, source: MapSource): Reason | null {
  const { stage: next, stop } = stage.next(source);
  const intermediate = (text: string): Reason => ({ code: 'intermediate-stage', text });
  if (stop) return stop.code === 'chain-incomplete' ? intermediate(stop.text) : stop;
  if (next && !source.isLibrary) {
    return intermediate(
      `${source.displayName} is itself generated. Mapscope follows its map, but browsers and crash reporters stop there. Give each build step the map of the step before.`,
    );
  }
  const file = stage.original(source);
  if (!file.ok) return next || hasNoFile(stage, source) ? null : file.error;
  const { text, lineCount } = file.value;
  // The user cannot fix a package that is published minified.
  if (source.isLibrary) return null;
  if (NEVER_MINIFIED.test(source.displayName)) return null;
  if (stage.map.sources.length > 1 || text.length / lineCount <= MINIFIED_LINE_LENGTH) return null;
  return intermediate(
    `${source.displayName} is itself minified, so this map describes only the last build step. Give that step the map of the step before.`,
  );
}

/** Checks each source that some mapping points at, as the mappings reach it. */
export class SourceCheck {
  private readonly faults = new Map<MapSource, (Reason & Occurrence) | null>();
  private firstVisit: MapSource | null = null;

  constructor(private readonly stage: Stage) {}

  /**
   * A bundle usually holds each source in one piece, so the text of the source before is dropped.
   * One that comes up again is kept from then on, so none is read more than twice.
   */
  enter(source: MapSource, position: Position): void {
    if (this.firstVisit) this.stage.forget(this.firstVisit);
    this.firstVisit = this.faults.has(source) ? null : source;
    if (!this.firstVisit) return;
    const fault = faultOfSource(this.stage, source);
    this.faults.set(source, fault && { ...fault, position });
  }

  report(problems: ProblemList): void {
    for (const source of this.stage.map.sources) {
      const fault = this.faults.get(source);
      if (fault) problems.warn(fault.code, () => ({ text: fault.text, position: fault.position }));
    }
  }
}
