import { type Rule, regex } from '../grammar';

/**
 * A message that can be explained. It shows a crash even with no frames under it. Its pattern
 * matches the whole message but the error's class, and may have these groups: `file`, `failure`,
 * `library`, `code`, `args` and `link`.
 */
export interface KnownMessage extends Rule {
  readonly kind: 'error-code' | 'cross-origin-script' | 'chunk-load';
}

/** A URL or a path. It stops at the quote or separator of a CSV cell, and at a bracket. */
const FILE = /[^\s"'“”,;<>]{0,2000}[^\s"'“”,;<>.)\]]/;
/** The arguments in React's link are URI-encoded, which leaves `'`, `(`, `)` and `.` as they are. */
const LINK = /https?:\/\/[^\s",<>]{1,20000}/;
/** What follows the link differs by library and version, and a logger may cut it off. */
const FULL_MESSAGE_HINT = / for the full[\w -]{0,200}\.{0,3}…?/;
/** webpack's `(error: URL)`. It is on a line of its own, unless a logger joined the two. */
const WEBPACK_DETAIL = regex`\s{0,80}\((?:(?<failure>\w{1,20}): )?(?<file>${FILE})\)`;

export const KNOWN_MESSAGES: readonly KnownMessage[] = [
  {
    kind: 'error-code',
    name: 'minified error number',
    printedBy: 'React, Redux, Redux Toolkit, MUI and Lexical',
    pattern: regex`Minified (?<library>\w{1,30}(?: \w{1,30})?) error #(?<code>\d{1,6})\b(?:; visit(?: (?<link>${LINK})${FULL_MESSAGE_HINT}?)?)?`,
    examples: [
      'Minified React error #310',
      'Minified React error #31; visit https://react.dev/errors/31?args[]=a for the full message.',
      'Minified Redux Toolkit error #1; visit https://redux-toolkit.js.org/Errors?code=1',
    ],
  },
  {
    kind: 'error-code',
    name: 'minified error number with arguments',
    printedBy: 'Immer and MobX',
    pattern: regex`\[(?<library>\w{1,30})\] minified error nr: (?<code>\d{1,6})\b(?:(?: (?<args>.{0,2000}?))?\. (?:Find the full|Full) error at: (?<link>${LINK}))?`,
    examples: [
      '[Immer] minified error nr: 4. Full error at: https://immer.test/errors',
      '[MobX] minified error nr: 17 5,1. Find the full error at: https://mobx.test/errors',
    ],
  },
  {
    kind: 'error-code',
    name: 'error code',
    printedBy: 'Angular',
    // A development build follows the code with a sentence, which needs no explanation.
    pattern: /\b(?<code>NG0\d{3,4})\b(?!: [A-Za-z`])(?:: '[^'\n]{0,500}')?/,
    examples: ['NG0201', "NG04002: 'berths'"],
  },
  {
    kind: 'error-code',
    name: 'link alone',
    printedBy: 'Svelte',
    pattern: /(?<link>https:\/\/svelte\.dev\/e\/(?<code>\w{1,80}))/,
    examples: ['https://svelte.dev/e/effect_orphan'],
  },
  {
    kind: 'cross-origin-script',
    name: 'hidden error',
    printedBy: 'every browser',
    // RequireJS's `Script error for "cart"` is another error.
    pattern: /\bScript error(?:\.|\b(?! \w))/,
    examples: ['Script error.', 'Script error'],
  },
  {
    kind: 'chunk-load',
    name: 'failed dynamic import',
    printedBy: 'Chrome and Firefox',
    pattern: regex`(?:Failed to fetch|[Ee]rror loading) dynamically imported module(?:: (?<file>${FILE}))?\.?`,
    examples: [
      'Failed to fetch dynamically imported module: https://shop.test/cart-4be1c07a.js',
      'error loading dynamically imported module',
    ],
  },
  {
    kind: 'chunk-load',
    name: 'failed module script',
    printedBy: 'Safari',
    pattern: /Importing a module script failed\.?/,
    examples: ['Importing a module script failed.'],
  },
  {
    kind: 'chunk-load',
    name: 'failed chunk',
    printedBy: 'webpack, Rspack and mini-css-extract-plugin',
    pattern: regex`Loading (?:CSS |css )?chunk \S{1,300} failed(?: after \d{1,3} retries)?\.?${WEBPACK_DETAIL}?`,
    examples: [
      'Loading chunk 12 failed.\n(timeout: https://shop.test/12.4be1c07a.js)',
      'Loading CSS chunk cart failed. (/cart.4be1c07a.css)',
    ],
  },
  {
    kind: 'chunk-load',
    name: 'failed chunk, with what asked for it',
    printedBy: 'Turbopack',
    // On the server, this message also wraps any error that the chunk's own code throws.
    pattern: regex`Failed to load chunk (?!server/)(?<file>${FILE}) (?:from|as a runtime dependency of) [^\n",]{1,500}`,
    examples: ['Failed to load chunk /_next/static/chunks/4be1c07a.js from module 964'],
  },
  {
    kind: 'chunk-load',
    name: 'failed preload',
    printedBy: 'Vite',
    pattern: regex`Unable to preload CSS for (?<file>${FILE})`,
    examples: ['Unable to preload CSS for /assets/cart-4be1c07a.css'],
  },
  {
    kind: 'chunk-load',
    name: 'page in place of a module',
    printedBy: 'Chrome',
    pattern:
      /Failed to load module script: [\w -]{1,100} MIME type of "{1,2}text\/html"{1,2}\.(?: Strict MIME [\w ]{1,100}\.)?/,
    examples: [
      'Failed to load module script: Expected a JavaScript module script but the server responded with a MIME type of "text/html".',
    ],
  },
  {
    kind: 'chunk-load',
    name: 'page in place of a module, with its URL',
    printedBy: 'Firefox',
    pattern: regex`Loading module from [“"](?<file>${FILE})[”"] was blocked because of a disallowed MIME type \([“"]text/html[”"]\)\.?`,
    examples: [
      'Loading module from “https://shop.test/cart.js” was blocked because of a disallowed MIME type (“text/html”).',
    ],
  },
  {
    kind: 'chunk-load',
    name: 'page in place of a script',
    printedBy: 'Safari',
    pattern: /'text\/html' is not a valid JavaScript MIME type\.?/,
    examples: ["'text/html' is not a valid JavaScript MIME type."],
  },
  {
    kind: 'chunk-load',
    name: 'class, with any message',
    printedBy: 'webpack, Rspack and Turbopack',
    pattern: /\bChunkLoadError\b(?!: Failed to load chunk server\/)(?:: [^\n",]{1,500})?/,
    examples: ['ChunkLoadError', 'ChunkLoadError: gave up'],
  },
];

/** Every known message holds one of these. It is tried on each line of a log, so it is kept cheap. */
const QUICK_TEST =
  /Minified |minified error|NG0\d|svelte\.dev\/e|Script error|imported module|module script|chunk |ChunkLoad|preload CSS|MIME type/;

export function mayHoldKnownMessage(text: string): boolean {
  return QUICK_TEST.test(text);
}

export interface KnownMatch {
  readonly kind: KnownMessage['kind'];
  readonly start: number;
  readonly text: string;
  readonly groups: Readonly<Partial<Record<string, string>>>;
}

/** The known messages in a text, in the order of the table. They may be only mentioned there. */
export function matchKnownMessages(text: string): KnownMatch[] {
  if (!mayHoldKnownMessage(text)) return [];
  return KNOWN_MESSAGES.flatMap(({ kind, pattern }) => {
    const match = pattern.exec(text);
    return match ? { kind, start: match.index, text: match[0], groups: match.groups ?? {} } : [];
  });
}
