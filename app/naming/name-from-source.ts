import { attempt, Failure, type Result, unwrap } from '../failure';
import type { Destination } from '../lookup/follow-chain';
import { enclosingFunction } from './enclosing-function';
import type { FunctionName } from './function-name';
import type { SourceParser } from './source-parser';

/** The function around a place, read from the original source. */
export function nameFromSource(parser: SourceParser, place: Destination): Result<FunctionName> {
  const { stage, source, position } = place;
  return attempt(() => {
    const file = unwrap(stage.original(source));
    const program = parser.parse(file, source.displayName);
    if (!program) {
      const text = `${source.displayName} could not be parsed as JavaScript or TypeScript. The file and line still hold.`;
      throw new Failure('source-unparsable', text);
    }
    return enclosingFunction(program, file.offsetOf(position));
  });
}
