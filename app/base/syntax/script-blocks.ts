import { isComponentFile } from '../languages';
import { nextMatch } from '../text/pattern';

/** A tag, Svelte's `{#if`, an expression in braces, or Angular's `@if`. */
const STARTS_AS_MARKUP = /^\s*(?:<|\{|@(?:if|for|switch|let|defer)\b)/;
/** What a component is compiled into has a line like this. A template that starts with words has none. */
const STATEMENT =
  /^[ \t]*(?:(?:import|export|const|let|var|function)\b.*[=({;'"]|module\.exports)/m;
const TAG_OR_EXPRESSION = /<\/\w|\/>|\{\{/;

export interface ScriptBlock {
  readonly start: number;
  readonly end: number;
  /** Vue runs the top level of `<script setup>` in a function of that name. */
  readonly isSetup: boolean;
}

function isMarkup(text: string): boolean {
  return STARTS_AS_MARKUP.test(text) || (TAG_OR_EXPRESSION.test(text) && !STATEMENT.test(text));
}

/** The script blocks of a component file. Null for any other, and for one that was already compiled. */
export function scriptBlocks(fileName: string, text: string): ScriptBlock[] | null {
  if (!isComponentFile(fileName)) return null;
  const blocks: ScriptBlock[] = [];
  const frontMatter = /^---\r?\n[\s\S]*?\n---/.exec(text)?.[0];
  if (frontMatter) blocks.push({ start: 3, end: frontMatter.length - 3, isSetup: false });

  // An attribute may hold a `>`, as in generic="T extends Map<K, V>".
  const opening = /<!--|<script\b((?:"[^"]*"|'[^']*'|[^"'<>])*)>/gi;
  for (let tag = opening.exec(text); tag; tag = opening.exec(text)) {
    const attributes = tag[1];
    const closing = attributes === undefined ? /-->/g : /<\/script/gi;
    const end = nextMatch(closing, text, opening.lastIndex)?.index;
    if (end === undefined) break;
    if (
      attributes !== undefined &&
      !/\btype=["'](?!module|text\/(?:java|type)script)/.test(attributes)
    ) {
      blocks.push({ start: opening.lastIndex, end, isSetup: /\bsetup\b/.test(attributes) });
    }
    opening.lastIndex = end;
  }
  return blocks.length > 0 || isMarkup(text) ? blocks : null;
}

/** The text with all but its blocks blanked out, so that every offset stays. */
export function keepOnly(text: string, blocks: readonly ScriptBlock[]): string {
  let kept = '';
  for (const { start, end } of blocks) {
    // A semicolon keeps one block's last statement from running into the next block.
    const blanked = `${kept}\n`.padEnd(start - 1);
    kept = `${blanked};${text.slice(start, end)}`;
  }
  return kept;
}
