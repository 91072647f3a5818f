import { isOtherLanguage } from '../languages';
import { LIMITS } from '../limits';
import type { Dialect, ParseSyntax } from '../ports';
import { fileNameOf } from '../text/paths';
import type { TextFile } from '../text/text-file';
import { keepOnly, scriptBlocks } from './script-blocks';
import type { SyntaxNode } from './syntax';

/** The cache is emptied past this much text. A tree takes up to 20 times the memory of its text. */
const MAX_CACHED_TEXT_LENGTH = 8 * 2 ** 20;

/** The dialects to try, likeliest first. A `.js` file may also contain JSX or Flow types. */
function dialectsFor(fileName: string): Dialect[] {
  if (isOtherLanguage(fileName)) return [];
  if (/\.[cm]?ts$/i.test(fileName)) return ['ts', 'tsx'];
  return /\.tsx$/i.test(fileName) ? ['tsx'] : ['jsx', 'tsx', 'ts'];
}

/** Parses source files, and caches the recent trees. */
export class SourceParser {
  /** By text, because most sources are the same in every release. */
  private readonly trees = new Map<string, { fileName: string; tree: SyntaxNode | null }>();
  private cachedLength = 0;

  constructor(private readonly parseSyntax: ParseSyntax) {}

  /** Null where the file is too large, or is not JavaScript or TypeScript. */
  parse(file: TextFile, name: string): SyntaxNode | null {
    const fileName = fileNameOf(name);
    const cached = this.trees.get(file.text);
    if (cached?.fileName === fileName) return cached.tree;
    if (this.cachedLength > MAX_CACHED_TEXT_LENGTH) {
      this.trees.clear();
      this.cachedLength = 0;
    }
    const tree = this.parseText(file.text, fileName);
    this.trees.set(file.text, { fileName, tree });
    this.cachedLength += file.text.length;
    return tree;
  }

  private parseText(text: string, fileName: string): SyntaxNode | null {
    if (text.length > LIMITS.parsedSourceBytes) return null;
    const blocks = scriptBlocks(fileName, text);
    for (const dialect of dialectsFor(blocks ? 'blocks.ts' : fileName)) {
      const tree = this.parseSyntax(blocks ? keepOnly(text, blocks) : text, dialect);
      if (tree) return tree;
    }
    return null;
  }
}
