import { decodeHTMLStrict } from 'entities/decode';
import { sequence } from '../../base/text/pattern';

const BLOCK_NAMES =
  'br|div|p|pre|li|ul|ol|tr|table|tbody|h[1-6]|details|summary|blockquote|body|html|head|title';
const INLINE_NAMES = 'a|b|i|u|em|strong|span|code|font|tt|samp|small|wbr|td|th|meta|o:p';
const TAG = new RegExp(`</?(?:(${BLOCK_NAMES})|${INLINE_NAMES})(?:\\s[^<>]{0,2000})?/?>`, 'gi');
const ADJACENT_BLOCKS = new RegExp(
  `</(?:${BLOCK_NAMES})>\\s{0,80}(?=<(?:${BLOCK_NAMES})[\\s>])`,
  'gi',
);

/** Messages speak of `<div>` too, so only a tag that follows a position shows that this is HTML. */
const TAG_AFTER_FRAME = sequence([/(?::\d{1,10}\)?|code\])\s{0,80}/, TAG], 'i');
/** So does a block of code, or an entity: a text that escapes its brackets has only real tags. */
const MARKUP_SIGN = /<\/pre>|<br ?\/?>(?:\s|&nbsp;){2}|&(?:lt|quot);/i;
const CDATA_MARK = /<!\[CDATA\[|\]\]>/g;

/** `&#60;`, `&#x3c;` or `&lt;`. The semicolon is required, so `?a=1&copy=2` stays as it is. */
const ENTITY = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z]{2,8});/gi;

function decodeEntity(entity: string): string {
  // Editors indent with these, and a frame is recognised by plain spaces.
  return /^&(?:nb|en|em)sp;$/i.test(entity) ? ' ' : decodeHTMLStrict(entity);
}

function removeTags(html: string): string {
  return html
    .replace(/(<br ?\/?>)\n/gi, '$1')
    .replace(ADJACENT_BLOCKS, '')
    .replace(/<\/t[dh]>/gi, ' ')
    .replace(TAG, (_tag, block?: string) => (block ? '\n' : ''));
}

/** HTML and XML. Tags go first, so that an escaped `<` in a message is not taken for one. */
export function decodeHtml(text: string): string {
  const isMarkup = /<\/|<br/i.test(text) && (TAG_AFTER_FRAME.test(text) || MARKUP_SIGN.test(text));
  const bare = isMarkup ? removeTags(text) : text;
  const content = bare.includes('<![CDATA[') ? bare.replace(CDATA_MARK, '\n') : bare;
  return content.includes('&') ? content.replace(ENTITY, decodeEntity) : content;
}

const OPENING_QUOTE = /(?:^|[{[:=,]\s?)["']/m;

/** Where no string is open outside a tag, HTML is the outermost carrier and must come off first. */
export function decodeOuterHtml(text: string): string {
  if (!text.includes('&') || text.search(ENTITY) < 0) return text;
  return OPENING_QUOTE.test(text.replace(TAG, '')) ? text : decodeHtml(text);
}
