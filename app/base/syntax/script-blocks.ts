import { isComponentFile } from '../languages';
import { nextMatch } from '../text/pattern';

/** A tag, Svelte's `{#if`, an expression in braces, or Angular's `@if`. */
const STARTS_AS_MARKUP = /^\s*(?:<|\{|@(?:if|for|switch|let|defer)\b)/;
/**
 * A line of JavaScript, such as `const a = 1;`. Compiled components have one, and templates do not.
 */
const STATEMENT =
  /^[ \t]*(?:(?:import|export|const|let|var|function)\b.*[=({;'"]|module\.exports)/m;
/** `</p`, `/>` or `{{`. */
const TAG_OR_EXPRESSION = /<\/\w|\/>|\{\{/;
/** Astro's script, between two `---` lines at the top of the file. */
const FRONT_MATTER = /^---\r?\n[\s\S]*?\n---/;
const FENCE_LENGTH = '---'.length;
/** A script tag's attribute that marks its content as data, such as `type="application/json"`. */
const NON_SCRIPT_TYPE = /\btype=["'](?!module|text\/(?:java|type)script)/;

export interface ScriptBlock {
  readonly start: number;
  readonly end: number;
  /** Vue runs the top level of `<script setup>` in a function of that name. */
  readonly isSetup: boolean;
}

function isMarkup(text: string): boolean {
  return STARTS_AS_MARKUP.test(text) || (TAG_OR_EXPRESSION.test(text) && !STATEMENT.test(text));
}

/**
 * The script blocks of a component file, such as `Cart.vue`. Null for any other kind of file, and
 * for a component whose text is already compiled to JavaScript.
 */
export function scriptBlocks(fileName: string, text: string): ScriptBlock[] | null {
  if (!isComponentFile(fileName)) return null;
  const blocks: ScriptBlock[] = [];
  const frontMatter = FRONT_MATTER.exec(text)?.[0];
  if (frontMatter)
    blocks.push({ start: FENCE_LENGTH, end: frontMatter.length - FENCE_LENGTH, isSetup: false });

  // Matches the start of an HTML comment, which is skipped, or a `<script>` tag. An attribute may
  // contain a `>`, as in generic="T extends Map<K, V>".
  const opening = /<!--|<script\b((?:"[^"]*"|'[^']*'|[^"'<>])*)>/gi;
  for (let tag = opening.exec(text); tag; tag = opening.exec(text)) {
    const attributes = tag[1];
    const closing = attributes === undefined ? /-->/g : /<\/script/gi;
    const end = nextMatch(closing, text, opening.lastIndex)?.index;
    if (end === undefined) break;
    if (attributes !== undefined && !NON_SCRIPT_TYPE.test(attributes)) {
      blocks.push({ start: opening.lastIndex, end, isSetup: /\bsetup\b/.test(attributes) });
    }
    opening.lastIndex = end;
  }
  return blocks.length > 0 || isMarkup(text) ? blocks : null;
}

/** Blanks out everything but the script blocks, so that their offsets do not change. */
export function keepOnly(text: string, blocks: readonly ScriptBlock[]): string {
  let kept = '';
  for (const { start, end } of blocks) {
    // A semicolon keeps one block's last statement from running into the next block.
    const blanked = `${kept}\n`.padEnd(start - 1);
    kept = `${blanked};${text.slice(start, end)}`;
  }
  return kept;
}
