// Recognises shared files and visualiser links, without loading the code that reads them.

export const SHARED_FILE_EXTENSION = '.mapscope';
/** The value of a shared file's first field, `format`. */
export const SHARED_FILE_FORMAT = 'mapscope-shared-build';
export const VISUALISER_URL = 'https://evanw.github.io/source-map-visualization/';

/** A chat or a Markdown file may put `<`, a quote or `[title](` before the link. */
const LINK_START =
  /^\s*(?:\[[^\]\n]{0,200}\]\()?[<"'`]?(?:https?:\/\/)?evanw\.github\.io\/source-map-visualization\/?(?:index\.html)?(?:\?[^#\s]*)?(?:#|%23|\s*$)/i;
const WORDS_ON_ONE_LINE = /\S[ \t]+\S/;

export function isSharedFileName(path: string): boolean {
  return path.toLowerCase().endsWith(SHARED_FILE_EXTENSION);
}

/** Finds a shared file that was renamed, as mail and course sites do with unknown extensions. */
export function startsLikeSharedFile(head: string): boolean {
  return /^\s*\{\s*"format"\s*:\s*"([^"]*)"/.exec(head)?.[1] === SHARED_FILE_FORMAT;
}

/**
 * What follows the `#`, if the whole text is one link to evanw's source map visualiser. The link may
 * be wrapped over several lines. Null for other text, such as a ticket that also holds a link.
 */
export function visualiserFragmentOf(text: string): string | null {
  const start = LINK_START.exec(text)?.[0];
  if (start === undefined) return null;
  const rest = text.slice(start.length);
  return WORDS_ON_ONE_LINE.test(rest) ? null : rest;
}

export function isVisualiserLink(text: string): boolean {
  return visualiserFragmentOf(text) !== null;
}
