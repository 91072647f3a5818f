import type { Destination } from '../../artifacts/lookup/follow-chain';
import { attempt, Failure, type Result, unwrap } from '../../base/failure';
import { memoBy } from '../../base/support/lazy';
import { scriptBlocks } from '../../base/syntax/script-blocks';
import type { SourceParser } from '../../base/syntax/source-parser';
import { fileNameOf } from '../../base/text/paths';
import type { TextFile } from '../../base/text/text-file';
import { enclosingFunction } from './enclosing-function';
import { type FunctionName, named, TEMPLATE, TOP_LEVEL } from './function-name';

const cachedNames = memoBy<TextFile, FunctionName>();

function nameAt(parser: SourceParser, file: TextFile, path: string, offset: number): FunctionName {
  const program = parser.parse(file, path);
  if (!program) {
    const text = `${path} could not be parsed as JavaScript or TypeScript. This affects only the function name, not the file and line.`;
    throw new Failure('source-unparsable', text);
  }
  const found = enclosingFunction(program, offset);
  const blocks = found === TOP_LEVEL ? scriptBlocks(fileNameOf(path), file.text) : null;
  if (!blocks) return found;
  const block = blocks.find(({ start, end }) => start <= offset && offset < end);
  if (!block) return TEMPLATE;
  return block.isSetup ? named('setup') : found;
}

/** The name of the function around an original position, found by parsing the source. */
export function nameFromSource(parser: SourceParser, place: Destination): Result<FunctionName> {
  const { stage, source, position } = place;
  return attempt(() => {
    const file = unwrap(stage.original(source));
    const offset = file.offsetOf(position);
    return cachedNames(file, offset, () => nameAt(parser, file, source.displayName, offset));
  });
}
