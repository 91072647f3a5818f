import beautify from 'js-beautify';
import { attempt } from '../../../base/failure';
import { getOrCompute } from '../../../base/support/lazy';
import type { TextFile } from '../../../base/text/text-file';

/** Space that pretty-printing adds before an offset of the file. */
export interface Gap {
  readonly offset: number;
  /** A new row starts there, with this indent. Null for a single space. */
  readonly indent: number | null;
}

const MAX_INDENT_DEPTH = 48;
const CACHED_PAGES = 32;
const OPTIONS = { indent_size: 2, preserve_newlines: false, eol: '\n' };

function beautifyCode(name: string, code: string): string {
  if (/\.css$/i.test(name)) return beautify.css(code, OPTIONS);
  return beautify.js(code, { ...OPTIONS, brace_style: 'collapse' });
}

function skipSpace(text: string, from: number, to: number): number {
  let at = from;
  while (at < to && text.charCodeAt(at) <= 0x20) at++;
  return at;
}

/**
 * Finds where the formatter adds space, by comparing its output with the file. Only the spacing is
 * used, so even if the formatter mishandles a fragment or new syntax, the text and positions shown
 * are the file's own.
 */
function findGaps(name: string, text: string, from: number, to: number): Gap[] {
  const formatted = attempt(() => beautifyCode(name, text.slice(from, to)));
  const pretty = formatted.ok ? formatted.value : '';
  const gaps: Gap[] = [];
  for (let at = from, prettyAt = 0; at < to; ) {
    const offset = skipSpace(text, at, to);
    const prettyOffset = skipSpace(pretty, prettyAt, pretty.length);
    if (offset === to || text[offset] !== pretty[prettyOffset]) break;
    if (prettyOffset > prettyAt) {
      const space = pretty.slice(prettyAt, prettyOffset);
      const indent = Math.min(space.length - space.lastIndexOf('\n') - 1, MAX_INDENT_DEPTH);
      if (space.includes('\n')) gaps.push({ offset, indent });
      else if (offset === at) gaps.push({ offset, indent: null });
    }
    at = offset + 1;
    prettyAt = prettyOffset + 1;
  }
  return gaps;
}

const pagesByFile = new WeakMap<TextFile, Map<number, Gap[]>>();

/**
 * The gaps of one page. They are cached, because scrolling requests mostly the same pages again.
 */
export function prettyGaps(name: string, file: TextFile, from: number, to: number): Gap[] {
  const pages = getOrCompute(pagesByFile, file, () => new Map());
  if (pages.size > CACHED_PAGES) pages.clear();
  return getOrCompute(pages, from, () => findGaps(name, file.text, from, to));
}
