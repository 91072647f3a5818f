import { anyOf } from '../../base/text/pattern';

// What engines, consoles and overlays print among frames, and is no frame itself.

const MAX_NOTICE_LENGTH = 200;

function tester(patterns: readonly RegExp[]): (text: string) => boolean {
  const pattern = anyOf(patterns);
  return (text) => pattern.test(text.slice(0, MAX_NOTICE_LENGTH));
}

/** A numbered line of source, as in `> 12 | sail();`, or the `| ^` under one. PM2's `0|app` is none. */
export const isCodeExcerpt = tester([/^\s*(?:> *)?\d+(?: +\||\|(?!\S))/, /^\s*\| *\^/]);

/** Next.js hides library frames wherever they are, and says so once. */
export const hidesFramesAnywhere = tester([
  /^Show (?:\d+ )?(?:collapsed|ignored|ignore-listed) frame/,
]);

/** Only an overlay's stack has these, so even one frame beside them is a trace. */
export const countsHiddenFrames = tester([/\d (?:stack frames were|ignore-listed frame)/]);

/** Frames were left out at this point. */
export const marksLostFrames = tester([
  // `... 3 more`, `(…)`, `<truncated>`
  /^[(<[]?(?:\.\.\.|…|(?:truncated|snip)[)>\]])/,
  // Chrome's `Show 12 more frames`, LogBox's `See 9 more frames`
  /^(?:Show|See) \d+ more/,
  // `▶ 3 stack frames were collapsed.`, `[4 frames hidden]`, `at ignore-listed frames`
  /^\W{0,3}\d+ (?:\w+ )?frames? (?:were |was )?(?:collapsed|hidden|omitted|skipped)/,
  /^at ignore-listed frames/,
  // Firefox's console and Next.js fold a library's frames under its name.
  /^(?:React|Preact|Angular|jQuery|Redux|RxJS|Webpack|Lodash|Underscore|Vue\w*|Ember|Backbone|MobX|Babel|Express|Dojo|Node|Marko|NextJS|Aframe) \d+$/,
  /^(?:React|Next\.js)$/,
]);

/** The frames below it scheduled the call above it, and did not make it. */
export const marksAsyncCall = tester([
  // `setTimeout (async)`, `await in load`, Firefox's `(Async: promise callback)` in any language
  /\(async\)$|^await in |^\([^\s:()]{1,30}: [\w .]+\)$/,
  /^(?:Promise\.\w+|set(?:Timeout|Interval)|request\w+|postMessage|XMLHttpRequest\.send)$/,
  // The long stack traces of libraries
  /^[-=_]{3,}|^From previous event:/,
]);

/** The buttons, headings and hints of overlays. */
export const isOverlayText = tester([
  /^(?:Source|View (?:compiled|source)|Code: \S+\.\w+|Collapse all \d+ frames?)$/,
  /^Hide (?:\d+ )?(?:collapsed|ignored|ignore-listed) frame/,
  /^\W{0,3}\d+ stack frames were expanded/,
  /^This error happened while generating the page/,
]);

/** It is shaped like a frame. Where no grammar could read it, a frame was lost. */
export const looksLikeFrame = tester([
  /^at\s.*[(/\\@]|^at\s\S*:\d/,
  /^\S*@(?:\w+:\/|\S*:\d)|^\S+ @ \S/,
]);
