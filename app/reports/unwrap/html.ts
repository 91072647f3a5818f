import { decodeHTMLStrict } from 'entities/decode';
import { NUMBER, regex, withFlags } from '../grammar';

const BLOCK_NAMES =
  'br|div|p|pre|li|ul|ol|tr|table|tbody|h[1-6]|details|summary|blockquote|body|html|head|title';
const INLINE_NAMES = 'a|b|i|u|em|strong|span|code|font|tt|samp|small|wbr|td|th|meta|o:p';
/** An opening or closing tag. The group is set for a block tag, which stands for a line break. */
const TAG = withFlags(regex`</?(?:(${BLOCK_NAMES})|${INLINE_NAMES})(?:\s[^<>]{0,2000})?/?>`, 'gi');
/** The `</div>` of `</div><div>`. The two tags make only one line break. */
const ADJACENT_BLOCKS = withFlags(
  regex`</(?:${BLOCK_NAMES})>\s{0,80}(?=<(?:${BLOCK_NAMES})[\s>])`,
  'gi',
);
const BR_AND_LINE_BREAK = /(<br ?\/?>)\n/gi;
const END_OF_CELL = /<\/t[dh]>/gi;

/** A tag right after a frame shows that a text is HTML. Any other tag may be part of a message. */
const TAG_AFTER_FRAME = withFlags(regex`(?::${NUMBER}\)?|code\])\s{0,80}${TAG}`, 'i');
/** Other signs of HTML: `</pre>`, an indented line after `<br>`, or an escaped `<` or quote. */
const MARKUP_SIGN = /<\/pre>|<br ?\/?>(?:\s|&nbsp;){2}|&(?:lt|quot);/i;
const CDATA_MARK = /<!\[CDATA\[|\]\]>/g;

/** `&#60;`, `&#x3c;` or `&lt;`. The semicolon is required, so `?a=1&copy=2` stays as it is. */
const ENTITY = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z]{2,8});/gi;
/** Editors indent with these. They become plain spaces, which the frame formats expect. */
const SPACE_ENTITY = /^&(?:nb|en|em)sp;$/i;

function decodeEntity(entity: string): string {
  return SPACE_ENTITY.test(entity) ? ' ' : decodeHTMLStrict(entity);
}

function removeTags(html: string): string {
  return html
    .replace(BR_AND_LINE_BREAK, '$1')
    .replace(ADJACENT_BLOCKS, '')
    .replace(END_OF_CELL, ' ')
    .replace(TAG, (_tag, block?: string) => (block ? '\n' : ''));
}

const MAY_HOLD_TAGS = /<\/|<br/i;

/** Decodes HTML and XML. Tags are removed first, so that a decoded `&lt;` is not taken for one. */
export function decodeHtml(text: string): string {
  const isMarkup =
    MAY_HOLD_TAGS.test(text) && (TAG_AFTER_FRAME.test(text) || MARKUP_SIGN.test(text));
  const bare = isMarkup ? removeTags(text) : text;
  const content = bare.includes('<![CDATA[') ? bare.replace(CDATA_MARK, '\n') : bare;
  return content.includes('&') ? content.replace(ENTITY, decodeEntity) : content;
}

/** A quote that opens a string in JSON, CSV or logfmt. */
const OPENING_QUOTE = /(?:^|[{[:=,]\s?)["']/m;

/**
 * Decodes HTML ahead of other wrappings if it is the outermost: no string opens outside its tags.
 */
export function decodeOuterHtml(text: string): string {
  if (!text.includes('&') || text.search(ENTITY) < 0) return text;
  return OPENING_QUOTE.test(text.replace(TAG, '')) ? text : decodeHtml(text);
}
