import { basename } from 'pathe';
import type { Destination, MappingPath } from '../../artifacts/lookup/follow-chain';
import type { Hop } from '../../artifacts/lookup/hop';
import { formatPosition } from '../../base/position';
import { formatCount, plural } from '../../base/wording/quantities';
import { describeEncodingGuess } from '../../maps/dialects/range-mappings';
import { judgeWithin } from './judge-within';
import { EXACT, type Verdict, verdict, worstOf } from './verdict';

function judgePastFile({ stage, position }: Hop): Verdict {
  const file = stage.generated();
  const lines = file?.lineCount ?? 0;
  const extent =
    position.line >= lines
      ? `which has ${plural(lines, 'line')}`
      : `whose line ${position.line + 1} has ${formatCount(file?.line(position.line).length ?? 0)} columns`;
  return verdict(
    'unmapped',
    'past-end',
    `${formatPosition(position)} is past the end of ${basename(stage.generatedPath)}, ${extent}. Check that this is the build that crashed.`,
  );
}

function judgeHop(hop: Hop): Verdict {
  const map = basename(hop.stage.mapPath);
  const at = formatPosition(hop.position);
  switch (hop.landing) {
    case 'unreadable-section':
      return verdict(
        'unresolved',
        'unreadable-section',
        `The section of ${map} that holds ${at} cannot be read. ${hop.stage.map.sectionAt(hop.position)?.failure?.text}`,
      );
    case 'range':
    case 'exact':
      return EXACT;
    case 'within':
      return hop.mapping ? judgeWithin(hop, hop.mapping) : EXACT;
    case 'line-start':
      return verdict(
        'approximate',
        'no-column',
        'This frame has no column, so this is only where its line begins. Get a trace with columns for an exact answer.',
      );
    case 'earlier-line':
      return verdict(
        'approximate',
        'earlier-line',
        `${map} has nothing for ${at} on its line, so this is borrowed from line ${(hop.mapping?.start.line ?? 0) + 1}.`,
      );
    case 'null-mapping':
      return verdict(
        'unmapped',
        'null-mapping',
        'The map says that this code has no source. The build added it, probably as a runtime helper.',
      );
    case 'no-mapping':
      return verdict(
        'unmapped',
        'no-mapping',
        `${map} has no mapping at or before ${at}. The build probably added this code.`,
      );
    case 'past-file':
      return judgePastFile(hop);
    case 'past-map':
      return verdict(
        'unmapped',
        'past-end',
        `${at} is past the last line that ${map} describes. The build added this code, or this is the wrong build.`,
      );
    case 'invalid-mapping':
      return verdict(
        'unresolved',
        'invalid-mapping',
        `The mapping for ${at} in ${map} has a negative position or an unknown source. Build the map again.`,
      );
    case 'damaged-map':
      return verdict(
        'unresolved',
        'damaged-map',
        `The mappings of ${map} are damaged before ${at}, and nothing after the damage can be decoded. Build or download the map again.`,
      );
  }
}

/**
 * `rangeMappings` has several encodings. Having to guess which one matters only if they disagree on
 * this mapping, and the position is past its start.
 */
function judgeRangeGuess({ mapping, landing }: Hop): Verdict {
  const ranges = mapping?.section.ranges();
  if (!ranges || !mapping?.isRangeAmbiguous || landing === 'exact') return EXACT;
  return verdict('approximate', 'range-encoding-guess', describeEncodingGuess(ranges));
}

function judgeDestination({ stage, source, position }: Destination): Verdict {
  const file = stage.original(source);
  if (!file.ok || file.value.has(position)) return EXACT;
  const text = `The map points past the end of that line of ${source.displayName}. It may hold another version of the source.`;
  return verdict('approximate', 'past-source-end', text);
}

/** Judges a look-up by its mappings alone, assuming that the build is the right one. */
export function judgeMappingPath({ hops, stop, first, destination }: MappingPath): Verdict {
  const verdicts = hops.flatMap((hop) => [judgeHop(hop), judgeRangeGuess(hop)]);
  if (destination) verdicts.push(judgeDestination(destination));
  if (stop) {
    // If an intermediate file's own map is missing, the position in that file is still correct.
    const match = stop.code === 'chain-incomplete' ? 'exact' : 'approximate';
    verdicts.push({ match, reasons: [stop] });
  }
  const all = worstOf(verdicts);
  return all.match === 'within' && judgeHop(first).match === 'exact'
    ? { ...all, match: 'exact' }
    : all;
}
