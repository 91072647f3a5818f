import { followChain, type MappingPath } from '../../artifacts/lookup/follow-chain';
import type { Stage } from '../../artifacts/lookup/stage';
import type { SourceParser } from '../../base/syntax/source-parser';
import { pathTo, type SyntaxNode } from '../../base/syntax/syntax';
import type { TextFile } from '../../base/text/text-file';
import { isKeyword } from '../../base/text/tokens';
import type { OriginalPlace } from '../../maps/map-section';

/** The parsed bundle around a position, with the way from its nodes to their originals. */
export class GeneratedTree {
  private constructor(
    private readonly stage: Stage,
    readonly file: TextFile,
    /** The nodes that hold the position, from the program inwards. */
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

  /** The originals of the mappings that start from one offset up to another. */
  originalsIn(start: number, end: number): OriginalPlace[] {
    const found: OriginalPlace[] = [];
    for (const mapping of this.stage.map.mappingsFrom(this.file.positionOf(start))) {
      if (this.file.offsetOf(mapping.start) >= end) break;
      const { destination } = followChain(this.stage, mapping.start);
      if (destination) found.push(destination);
    }
    return found;
  }

  /** The first name that a mapping carries in a stretch of the code. */
  nameIn(start: number, end: number): string | null {
    return this.originalsIn(start, end).find(({ name }) => name && !isKeyword(name))?.name ?? null;
  }
}
