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

const ENTITY = /&(?:#(\d{1,7})|#x([\da-f]{1,6})|([a-z]{2,8}));/gi;
/** What escaping functions and editors write. A trace has no use for the other two thousand. */
const NAMED_ENTITIES = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    nbsp: ' ',
    ensp: ' ',
    emsp: ' ',
    lsquo: '‘',
    rsquo: '’',
    ldquo: '“',
    rdquo: '”',
    ndash: '–',
    mdash: '—',
    hellip: '…',
  }),
);
const LAST_CODE_POINT = 0x10ffff;

function decodeEntity(whole: string, decimal?: string, hex?: string, name?: string): string {
  if (name) return NAMED_ENTITIES.get(name.toLowerCase()) ?? whole;
  const codePoint = hex ? Number.parseInt(hex, 16) : Number(decimal);
  return codePoint <= LAST_CODE_POINT ? String.fromCodePoint(codePoint) : whole;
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
