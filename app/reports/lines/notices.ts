import { anyRule, type Rule } from '../grammar';

/** The functions at the end of this file say what each kind means. */
type NoticeKind =
  | 'code-excerpt'
  | 'lost-frames'
  | 'frames-hidden-anywhere'
  | 'hidden-frame-count'
  | 'async-call'
  | 'overlay-text'
  | 'frame-like';

interface Notice extends Rule {
  readonly kind: NoticeKind;
}

/** The lines that engines, consoles and overlays print among frames, and that are not frames. */
export const NOTICES: readonly Notice[] = [
  {
    kind: 'code-excerpt',
    name: 'numbered line of source',
    printedBy: 'overlays, test runners and Bun',
    // PM2's log prefix `0|app` must not match.
    pattern: /^\s*(?:> *)?\d+(?: +\||\|(?!\S))/,
    examples: ['> 12 | total();', '  13| }'],
  },
  {
    kind: 'code-excerpt',
    name: 'caret under a line of source',
    printedBy: 'overlays and test runners',
    pattern: /^\s*\| *\^/,
    examples: ['     |   ^'],
  },
  {
    kind: 'lost-frames',
    name: 'ellipsis or truncation mark',
    printedBy: 'Node, loggers and people',
    pattern: /^[(<[]?(?:\.\.\.|…|(?:truncated|snip)[)>\]])/,
    examples: ['... 3 more', '(…)', '<truncated>'],
  },
  {
    kind: 'lost-frames',
    name: 'button that shows more frames',
    printedBy: "Chrome's console and React Native's LogBox",
    pattern: /^(?:Show|See) \d+ more/,
    examples: ['Show 12 more frames', 'See 9 more frames'],
  },
  {
    kind: 'lost-frames',
    name: 'count of omitted frames',
    printedBy: 'Create React App and loggers',
    pattern: /^\W{0,3}\d+ (?:\w+ )?frames? (?:were |was )?(?:collapsed|hidden|omitted|skipped)/,
    examples: ['▶ 3 stack frames were collapsed.', '[4 frames hidden]'],
  },
  {
    kind: 'lost-frames',
    name: 'ignore-listed frames',
    printedBy: 'Next.js, on the server',
    pattern: /^at ignore-listed frames/,
    examples: ['at ignore-listed frames'],
  },
  {
    kind: 'lost-frames',
    name: "a library's name and the number of its folded frames",
    printedBy: "Firefox's console",
    pattern:
      /^(?:React|Preact|Angular|jQuery|Redux|RxJS|Webpack|Lodash|Underscore|Vue\w*|Ember|Backbone|MobX|Babel|Express|Dojo|Node|Marko|NextJS|Aframe) \d+$/,
    examples: ['React 4'],
  },
  {
    kind: 'lost-frames',
    name: "a library's name, for its folded frames",
    printedBy: 'Next.js',
    pattern: /^(?:React|Next\.js)$/,
    examples: ['React', 'Next.js'],
  },
  {
    kind: 'frames-hidden-anywhere',
    name: 'button that shows library frames',
    printedBy: 'Next.js',
    pattern: /^Show (?:\d+ )?(?:collapsed|ignored|ignore-listed) frame/,
    examples: ['Show collapsed frames', 'Show 12 ignore-listed frame(s)'],
  },
  {
    kind: 'hidden-frame-count',
    name: 'number of hidden frames',
    printedBy: 'Create React App and Next.js',
    pattern: /\d (?:stack frames were|ignore-listed frame)/,
    examples: ['▶ 3 stack frames were collapsed.', 'Show 12 ignore-listed frame(s)'],
  },
  {
    kind: 'async-call',
    name: 'async label',
    printedBy: "Chrome's console",
    pattern: /\(async\)$|^await in /,
    examples: ['setTimeout (async)', 'await in load'],
  },
  {
    kind: 'async-call',
    name: 'async label, in any language',
    printedBy: "Firefox's console",
    pattern: /^\([^\s:()]{1,30}: [\w .]+\)$/,
    examples: ['(Async: promise callback)'],
  },
  {
    kind: 'async-call',
    name: 'name of the scheduling function',
    printedBy: "Chrome's console",
    pattern:
      /^(?:Promise\.\w+|set(?:Timeout|Interval)|request\w+|postMessage|XMLHttpRequest\.send)$/,
    examples: ['Promise.then', 'requestAnimationFrame'],
  },
  {
    kind: 'async-call',
    name: 'separator in a long stack trace',
    printedBy: 'promise libraries',
    pattern: /^[-=_]{3,}|^From previous event:/,
    examples: ['--------', 'From previous event:'],
  },
  {
    kind: 'overlay-text',
    name: 'heading or button',
    printedBy: 'Next.js, Create React App and React Native',
    pattern: /^(?:Source|View (?:compiled|source)|Code: \S+\.\w+|Collapse all \d+ frames?)$/,
    examples: ['Source', 'View compiled', 'Code: cart.tsx', 'Collapse all 9 frames'],
  },
  {
    kind: 'overlay-text',
    name: 'button that hides library frames',
    printedBy: 'Next.js',
    pattern: /^Hide (?:\d+ )?(?:collapsed|ignored|ignore-listed) frame/,
    examples: ['Hide 12 ignore-listed frame(s)'],
  },
  {
    kind: 'overlay-text',
    name: 'count of expanded frames',
    printedBy: 'Create React App',
    pattern: /^\W{0,3}\d+ stack frames were expanded/,
    examples: ['▼ 3 stack frames were expanded.'],
  },
  {
    kind: 'overlay-text',
    name: 'hint under a server error',
    printedBy: 'Next.js',
    pattern: /^This error happened while generating the page/,
    examples: ['This error happened while generating the page.'],
  },
  {
    kind: 'frame-like',
    name: 'damaged `at` frame',
    printedBy: 'tools that cut or redact frames',
    pattern: /^at\s.*[(/\\@]|^at\s\S*:\d/,
    examples: ['at total (<redacted>)', 'at app.js:1…'],
  },
  {
    kind: 'frame-like',
    name: 'damaged `@` frame',
    printedBy: 'tools that cut or redact frames',
    pattern: /^\S*@(?:\w+:\/|\S*:\d)|^\S+ @ \S/,
    examples: ['total@https://shop.test/[redacted]', 'total @ app…'],
  },
];

const MAX_NOTICE_LENGTH = 200;

function testFor(kind: NoticeKind): (text: string) => boolean {
  const pattern = anyRule(NOTICES.filter((notice) => notice.kind === kind));
  return (text) => pattern.test(text.slice(0, MAX_NOTICE_LENGTH));
}

/** A line of source code that is shown with an error. */
export const isCodeExcerpt = testFor('code-excerpt');
/** Frames were left out at this point of the stack. */
export const marksLostFrames = testFor('lost-frames');
/** Frames were left out, and the notice does not say where. */
export const hidesFramesAnywhere = testFor('frames-hidden-anywhere');
/** Only an overlay prints such a count, so even one frame next to it is a trace. */
export const countsHiddenFrames = testFor('hidden-frame-count');
/** The frames below this line scheduled the call above it, and did not make it directly. */
export const marksAsyncCall = testFor('async-call');
/** A button, heading or hint of an overlay. */
export const isOverlayText = testFor('overlay-text');
/** The line is shaped like a frame. If no format could parse it, a frame is missing here. */
export const looksLikeFrame = testFor('frame-like');
