import { followChain, type MappingPath } from '../../artifacts/lookup/follow-chain';
import type { Stage } from '../../artifacts/lookup/stage';
import type { SourceParser } from '../../base/syntax/source-parser';
import { pathTo, type SyntaxNode } from '../../base/syntax/syntax';
import type { TextFile } from '../../base/text/text-file';
import { isKeyword } from '../../base/text/tokens';
import type { OriginalLocation } from '../../maps/map-section';

/** The syntax tree of a bundle at one position, with look-ups from its code to the originals. */
export class GeneratedTree {
  private constructor(
    private readonly stage: Stage,
    readonly file: TextFile,
    /** The nodes that contain the position, from the program to the innermost node. */
    readonly path: SyntaxNode[],
  ) {}

  /** Parsing a bundle is slow, so this is only for frames whose source cannot be read. */
  static at(
    parser: SourceParser,
    { first: { stage, position } }: MappingPath,
  ): GeneratedTree | null {
    const file = stage.generated();
    const program = file && parser.parse(file, 'bundle.js');
    return program && new GeneratedTree(stage, file, pathTo(program, file.offsetOf(position)));
  }

  /** The original positions of the mappings that start between two offsets. */
  originalsIn(start: number, end: number): OriginalLocation[] {
    const found: OriginalLocation[] = [];
    for (const mapping of this.stage.map.mappingsFrom(this.file.positionOf(start))) {
      if (this.file.offsetOf(mapping.start) >= end) break;
      const { destination } = followChain(this.stage, mapping.start);
      if (destination) found.push(destination);
    }
    return found;
  }

  /** The first name, other than a keyword, on a mapping between two offsets. */
  nameIn(start: number, end: number): string | null {
    return this.originalsIn(start, end).find(({ name }) => name && !isKeyword(name))?.name ?? null;
  }
}
